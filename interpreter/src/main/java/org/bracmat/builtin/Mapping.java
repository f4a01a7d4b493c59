package org.bracmat.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Cell;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/** {@code map}, {@code mop} and {@code vap}: one call's results so far (builtins.md, section 4). */
final class Mapping {
  private final Machine machine;

  /** Null for the empty function, which gives each item as it is. */
  private final @Nullable UnaryOperator<Term> function;

  private final List<Term> results = new ArrayList<>();
  private boolean allFinished = true;

  private Mapping(Machine machine, Node call, Term function) {
    this.machine = machine;
    this.function = function.isNil() ? null : machine.evaluator().applying(function, call.flags());
    machine.keep(call);
  }

  static Term map(Machine machine, Node call) {
    if (!(call.right() instanceof Node pair)) {
      return call.flipped();
    }
    var mapping = new Mapping(machine, call, pair.left());
    Term rest = pair.right();
    while (rest instanceof Node link && link.is(Operator.BLANK)) {
      mapping.add(mapping.apply(link.left()));
      rest = link.right();
    }
    mapping.add(rest.isNil() ? rest : mapping.apply(rest));
    return mapping.joinedBy(Operator.BLANK);
  }

  static Term mop(Machine machine, Node call) {
    Node arguments = dot(call.right());
    Node subject = arguments == null ? null : dot(arguments.right());
    if (arguments == null || subject == null) {
      return call.flipped();
    }
    Node both = dot(subject.right());
    Operator in = operatorIn(both == null ? subject.right() : both.left());
    Operator out = both == null ? Operator.BLANK : operatorIn(both.right());
    if (in == null || out == null) {
      return call.flipped();
    }
    boolean blanks = out == Operator.BLANK;
    var mapping = new Mapping(machine, call, arguments.left());
    Term rest = subject.left();
    while (rest instanceof Node link && link.is(in)) {
      Term result = mapping.apply(link.left());
      if (!(blanks && result.hasEmptyText())) {
        mapping.add(result);
      }
      rest = link.right();
    }
    mapping.add(blanks && rest.hasEmptyText() ? rest : mapping.apply(rest));
    return mapping.joinedBy(out);
  }

  static Term vap(Machine machine, Node call) {
    if (!(call.right() instanceof Node pair)) {
      return call.flipped();
    }
    if (pair.right() instanceof Atom subject) {
      return new Mapping(machine, call, pair.left()).overCharacters(subject.text());
    }
    Node split = (Node) pair.right();
    if (split.left() instanceof Atom subject
        && split.right() instanceof Atom separator
        && !separator.hasEmptyText()) {
      return new Mapping(machine, call, pair.left()).overPieces(subject.text(), separator.text());
    }
    return call.flipped();
  }

  private static @Nullable Node dot(Term term) {
    return term instanceof Node node && node.is(Operator.DOT) ? node : null;
  }

  private static @Nullable Operator operatorIn(Term object) {
    return object instanceof Cell cell && cell.right() instanceof Node sample
        ? sample.operator()
        : null;
  }

  private Term overCharacters(String text) {
    boolean utf8 = Utf8.isValid(text);
    for (int at = 0; at < text.length(); ) {
      int length = utf8 ? Utf8.announcedLength(text.charAt(at)) : 1;
      Term character =
          length == 1 ? Atom.ofByte(text.charAt(at)) : Symbol.raw(text.substring(at, at + length));
      add(apply(character));
      at += length;
    }
    return joinedBy(Operator.BLANK);
  }

  private Term overPieces(String text, String separator) {
    int from = 0;
    for (int to = text.indexOf(separator); to >= 0; to = text.indexOf(separator, from)) {
      add(apply(Atom.token(text.substring(from, to))));
      from = to + separator.length();
    }
    add(apply(Atom.token(text.substring(from))));
    return joinedBy(Operator.BLANK);
  }

  private Term apply(Term item) {
    machine.step();
    return function == null ? item : function.apply(item);
  }

  private void add(Term result) {
    machine.keep(result);
    results.add(result);
    allFinished &= result.isFinished();
  }

  /** The value of the chain of results, or that chain itself where it must be evaluated. */
  private Term joinedBy(Operator operator) {
    if (!allFinished || results.size() < 2) {
      return Lists.unfinished(operator, results);
    }
    return switch (operator) {
      case BLANK, COMMA, DOT -> list(operator);
      case PLUS -> machine.algebra().sum(results.toArray(new Term[0]));
      case TIMES -> machine.algebra().product(results.toArray(new Term[0]));
      default -> Lists.unfinished(operator, results);
    };
  }

  private Term list(Operator operator) {
    Term list = results.get(results.size() - 1);
    for (int i = results.size() - 2; i >= 0; i--) {
      list = Lists.join(operator, 0, results.get(i), list);
    }
    return list;
  }
}
