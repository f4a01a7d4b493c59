package org.bracmat.textmatch;

import static org.bracmat.syntax.Prefixes.ASSIGN;
import static org.bracmat.syntax.Prefixes.FRACTION;
import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.syntax.Prefixes.NONEMPTY;
import static org.bracmat.syntax.Prefixes.NUMBER;
import static org.bracmat.syntax.Prefixes.POSITION;

import org.bracmat.match.Filters;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.PreparedForms;
import org.bracmat.runtime.Site;
import org.bracmat.runtime.Use;
import org.bracmat.term.Atom;
import org.bracmat.term.Handover;
import org.bracmat.term.Marks;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.Term;

/** Chooses the matcher for each node of a string pattern. */
public final class TextPatterns {
  private TextPatterns() {}

  /** The matcher for the whole pattern of a match. */
  public static TextMatcher whole(Machine machine, Term pattern) {
    return ObservedText.around(machine, Site.Kind.PATTERN, pattern, choose(machine, pattern));
  }

  private static TextMatcher prepare(Machine machine, Term pattern) {
    return ObservedText.around(machine, Site.Kind.SUBPATTERN, pattern, choose(machine, pattern));
  }

  private static TextMatcher choose(Machine machine, Term pattern) {
    if (pattern.has(POSITION)) {
      return pattern.has(NONEMPTY)
          ? new TextTest(machine, pattern)
          : new TextPosition(
              machine, pattern, prepare(machine, pattern.without(POSITION)).isSingle());
    }
    return Prefixed.around(pattern, core(machine, pattern));
  }

  /** The matcher for the pattern as it is with these flags, from its cache if it has one. */
  static TextMatcher cached(Machine machine, Term pattern, int flags) {
    TextMatcher known = PreparedForms.find(pattern, TextMatcher.class, flags);
    if (known != null) {
      return known;
    }
    // To an observer, a comparison with an atom is part of the attempt that has found the atom.
    Term found = pattern.withFlags(flags);
    boolean isLiteral = found instanceof Atom && !found.has(ASSIGN | LOOKUP | POSITION);
    TextMatcher matcher = isLiteral ? choose(machine, found) : prepare(machine, found);
    return PreparedForms.keep(pattern, TextMatcher.class, flags, matcher);
  }

  private static TextMatcher core(Machine machine, Term pattern) {
    if (pattern.has(ASSIGN | LOOKUP)) {
      return variable(machine, pattern);
    }
    return pattern instanceof Atom atom ? literal(atom) : operator(machine, (Node) pattern);
  }

  private static TextMatcher variable(Machine machine, Term pattern) {
    if (pattern instanceof Atom name) {
      int kind = name.flags() & (ASSIGN | Marks.LOOKUPS);
      if (kind == LOOKUP) {
        return new TextReference(name, machine.variables().named(name.text()));
      }
      if (kind == ASSIGN && !Handover.negates(name.flags())) {
        return new TextBind(
            name, name.hasEmptyText() ? null : machine.variables().named(name.text()));
      }
    }
    return new TextVariable(machine, pattern);
  }

  private static TextMatcher literal(Atom atom) {
    if (Filters.isBare(atom)) {
      return new TextBind(atom, null);
    }
    Relation relation = Relation.of(atom.flags());
    TextMatcher asText = textLiteral(atom, relation);
    return atom instanceof Numeral number && NumericLiteral.isNumeric(number)
        ? new NumericLiteral(number, relation, asText)
        : asText;
  }

  private static TextMatcher textLiteral(Atom atom, Relation relation) {
    if (relation == Relation.EQUAL) {
      return new Occurrence(atom);
    }
    boolean folds =
        (relation == Relation.SAME || relation == Relation.DIFFERENT)
            && (Relation.remaining(atom.flags()) & (FRACTION | NUMBER)) == 0;
    return folds ? new IgnoringCase(atom, relation) : new Comparison(atom, relation);
  }

  private static TextMatcher operator(Machine machine, Node node) {
    Term left = node.left();
    Term right = node.right();
    return switch (node.operator()) {
      case BLANK -> new Concatenation(node, prepare(machine, left), prepare(machine, right));
      case OR -> new TextAlternatives(node, prepare(machine, left), prepare(machine, right));
      case MATCH -> new TextBoth(node, prepare(machine, left), prepare(machine, right));
      case UNDERSCORE -> new FirstByte(node, prepare(machine, left), prepare(machine, right));
      case AND ->
          new TextAction(
              node, prepare(machine, left), machine.evaluator().prepareSteps(right, Use.STATUS));
      case DOLLAR, QUOTE -> new TextCall(machine, node);
      case EQUALS, DOT, COMMA, POWER, LOG, DERIVATIVE -> new NoMatch(node, true);
      case PLUS, TIMES -> new NoMatch(node, false);
    };
  }
}
