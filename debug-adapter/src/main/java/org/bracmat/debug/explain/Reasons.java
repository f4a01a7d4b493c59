package org.bracmat.debug.explain;

import static org.bracmat.syntax.Prefixes.ATOM;
import static org.bracmat.syntax.Prefixes.FRACTION;
import static org.bracmat.syntax.Prefixes.GREATER;
import static org.bracmat.syntax.Prefixes.LESS;
import static org.bracmat.syntax.Prefixes.LOOKUP_TWICE;
import static org.bracmat.syntax.Prefixes.MINUS;
import static org.bracmat.syntax.Prefixes.NONEMPTY;
import static org.bracmat.syntax.Prefixes.NOT;
import static org.bracmat.syntax.Prefixes.NUMBER;
import static org.bracmat.syntax.Prefixes.POSITION;

import org.bracmat.debug.record.Attempt;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.record.History;
import org.bracmat.debug.record.Offer;
import org.bracmat.debug.source.Shown;
import org.bracmat.match.Filters;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Resolver;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Handover;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.bracmat.textmatch.TextFilters;
import org.jspecify.annotations.Nullable;

/** Says why a sub-pattern refused a piece: {@code #?n wants a number, got "x" at position 3}. */
public final class Reasons {
  private static final int[] TESTS = {FRACTION, NUMBER, NONEMPTY, ATOM};

  private final Machine machine;
  private final History history;

  public Reasons(Machine machine, History history) {
    this.machine = machine;
    this.history = history;
  }

  /** For the end of an attempt that has failed by itself, and not by one of its parts. */
  public String of(Event failure) {
    Attempt attempt = (Attempt) failure.frame();
    Piece got = Piece.of(attempt);
    if (got instanceof Piece.Bytes text && Wording.looksAhead(attempt, got)) {
      int wish = text.from() + ((Atom) attempt.term()).text().length();
      int end = Shown.wholeCharacters(text.bytes(), wish, text.bytes().length());
      got = new Piece.Bytes(text.bytes(), text.from(), end);
    }
    String filter = refusingFilter(attempt);
    String wish = filter != null ? "wants " + filter : wish(failure, attempt);
    return "%s %s, got %s at position %d"
        .formatted(Shown.code(attempt.term()), wish, got.quoted(), attempt.position());
  }

  private String wish(Event failure, Attempt attempt) {
    Term pattern = attempt.term();
    if (pattern instanceof Node
        && Handover.negates(pattern.flags())
        && attempt.shape().hasParts()) {
      return "wants what its pattern does not match";
    }
    return switch (attempt.shape()) {
      case LITERAL -> "wants " + comparison(pattern.flags(), (Atom) pattern);
      case REFERENCE ->
          failure.moment() < history.start()
              ? "wants the value that it had then"
              : history.at(failure, () -> wishOfReference(pattern));
      case VARIABLE ->
          Handover.negates(pattern.flags()) && Piece.of(attempt).isEmpty()
              ? "wants something"
              : "cannot assign";
      case PLACE -> Piece.of(attempt).isEmpty() ? "wants another position" : "takes no elements";
      case TEST -> "wants its test to succeed";
      case CALL -> "wants what the call accepts";
      case ACTION -> "wants " + Shown.code(((Node) pattern).right()) + " to succeed";
      case ALTERNATIVES -> "wants one of its alternatives";
      case LIST, BOTH -> "wants a piece that fits its parts";
      case STRUCTURE -> wishOfStructure(attempt);
    };
  }

  private static String wishOfStructure(Attempt attempt) {
    Operator operator = ((Node) attempt.term()).operator();
    if (attempt.offer() instanceof Offer.Text) {
      return operator == Operator.UNDERSCORE ? "wants two or more bytes" : "matches no text";
    }
    return operator == Operator.UNDERSCORE
        ? "wants a compound expression"
        : "wants an expression with \"" + operator.symbol() + "\" as its top operator";
  }

  private String wishOfReference(Term pattern) {
    if (pattern instanceof Node path && !isPlainPath(path)) {
      return "wants the value that it computes";
    }
    Term value = pattern.has(LOOKUP_TWICE) ? null : new Resolver(machine).stored(pattern);
    if (value == null) {
      return pattern.has(LOOKUP_TWICE) ? "wants the value that it names" : "has no value";
    }
    if (value instanceof Atom atom) {
      return "wants " + comparison(pattern.flags() | atom.flags(), atom);
    }
    return (Handover.negates(pattern.flags()) ? "wants anything but " : "wants ")
        + Shown.value(value, Piece.LONGEST);
  }

  private static boolean isPlainPath(Node path) {
    return path.is(Operator.DOT) && Lists.leaves(path).stream().allMatch(Term::isFinished);
  }

  private static String comparison(int flags, Atom atom) {
    Term bare = atom.withFlags(atom.flags() & MINUS);
    String value = bare.isNil() ? "nothing" : new Piece.Run(bare, null, Operator.BLANK).quoted();
    boolean not = (flags & (NOT | FRACTION | NUMBER)) == NOT;
    return switch (flags & (LESS | GREATER)) {
      case LESS -> (not ? "at least " : "less than ") + value;
      case GREATER -> (not ? "at most " : "more than ") + value;
      case LESS | GREATER -> not ? value + " in any case" : "anything but " + value;
      default -> !not ? value : bare.isNil() ? "something" : "anything but " + value;
    };
  }

  private static @Nullable String refusingFilter(Attempt attempt) {
    int flags = attempt.term().has(POSITION) ? 0 : attempt.term().flags();
    boolean inText = attempt.offer() instanceof Offer.Text;
    for (int filter : TESTS) {
      boolean negated = Handover.negatedFilter(flags) == filter;
      if ((flags & filter) != 0 && refuses(negated ? filter | NOT : filter, attempt.offer())) {
        return switch (filter) {
          case FRACTION -> negated ? "anything but a fraction" : "a fraction";
          case NUMBER -> negated ? "anything but a number" : "a number";
          case NONEMPTY -> negated ? "nothing" : "something";
          default ->
              inText
                  ? negated ? "two or more bytes" : "at most one byte"
                  : negated ? "a compound expression" : "an atom";
        };
      }
    }
    return null;
  }

  private static boolean refuses(int filter, Offer offer) {
    return offer instanceof Offer.Text text
        ? TextFilters.refuse(filter, text.bytes(), text.from(), text.to())
        : Filters.refuse(filter, ((Offer.Tree) offer).piece());
  }
}
