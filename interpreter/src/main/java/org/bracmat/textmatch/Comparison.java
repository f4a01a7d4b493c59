package org.bracmat.textmatch;

import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.SUCCESS;

import org.bracmat.match.Outcome;
import org.bracmat.term.Atom;
import org.jspecify.annotations.Nullable;

/** A literal with {@code <}, {@code >} or {@code ~}, compared as bytes (section 6.3). */
final class Comparison extends TextMatcher {
  private final String literal;
  private final Relation relation;

  Comparison(Atom atom, Relation relation) {
    super(atom, false);
    this.literal = atom.text();
    this.relation = relation;
  }

  /** The offset at which that part of the text and the literal first differ, or one ends. */
  static int firstDifference(String bytes, int from, int to, String literal) {
    int end = Math.min(to, from + literal.length());
    int at = from;
    while (at < end && bytes.charAt(at) == literal.charAt(at - from)) {
      at++;
    }
    return at;
  }

  /** How that part of the text compares with the literal, given their first difference. */
  static int order(String bytes, int from, int to, String literal, int differs) {
    return differs == to || differs - from == literal.length()
        ? to - from - literal.length()
        : bytes.charAt(differs) - literal.charAt(differs - from);
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    boolean looksAhead = relation == Relation.GREATER_THAN || relation == Relation.AT_LEAST;
    return finish(
        reach != null && looksAhead
            ? compareRest(text.bytes, from, to, reach)
            : comparePiece(text.bytes, from, to));
  }

  private int comparePiece(String bytes, int from, int to) {
    int differs = firstDifference(bytes, from, to, literal);
    int order = order(bytes, from, to, literal, differs);
    int whenLess = differs == to ? FAILURE : STOP;
    return switch (relation) {
      case LESS_THAN -> order < 0 ? SUCCESS : STOP;
      case AT_MOST -> order < 0 ? SUCCESS : order == 0 ? SUCCESS | STOP : STOP;
      case GREATER_THAN -> order < 0 ? whenLess : Outcome.of(order > 0);
      case AT_LEAST -> order < 0 ? whenLess : SUCCESS;
      case UNEQUAL, DIFFERENT -> Outcome.of(order != 0);
      case EQUAL, SAME -> order < 0 ? whenLess : Outcome.of(order == 0) | STOP;
    };
  }

  private int compareRest(String bytes, int from, int to, Split reach) {
    int differs = firstDifference(bytes, from, bytes.length(), literal);
    int order = order(bytes, from, bytes.length(), literal, differs);
    if (relation == Relation.GREATER_THAN) {
      if (differs < to) {
        return STOP;
      }
      if (order > 0) {
        reach.reach = differs + 1;
      }
      return Outcome.of(order > 0);
    }
    if (order < 0) {
      return STOP;
    }
    if (differs >= to) {
      reach.reach = differs - from == literal.length() ? differs : differs + 1;
    }
    return SUCCESS;
  }
}
