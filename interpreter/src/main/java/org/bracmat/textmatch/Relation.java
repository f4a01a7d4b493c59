package org.bracmat.textmatch;

import static org.bracmat.syntax.Prefixes.FRACTION;
import static org.bracmat.syntax.Prefixes.GREATER;
import static org.bracmat.syntax.Prefixes.LESS;
import static org.bracmat.syntax.Prefixes.NONEMPTY;
import static org.bracmat.syntax.Prefixes.NOT;
import static org.bracmat.syntax.Prefixes.NUMBER;

import org.bracmat.term.Handover;

/** How a literal wants the piece to compare with it (section 6). */
enum Relation {
  EQUAL,
  LESS_THAN,
  GREATER_THAN,
  AT_LEAST,
  AT_MOST,
  /** {@code ~}. */
  UNEQUAL,
  /** {@code <>}. */
  DIFFERENT,
  /** {@code ~<>}. */
  SAME;

  /** The flags without a {@code ~} that belongs to {@code /}, {@code #} or {@code %}, and that. */
  static int remaining(int flags) {
    int negated = Handover.negatedFilter(flags) & (FRACTION | NUMBER | NONEMPTY);
    return negated == 0 ? flags : flags & ~(NOT | negated);
  }

  static Relation of(int flags) {
    return switch (remaining(flags) & (NOT | LESS | GREATER)) {
      case 0 -> EQUAL;
      case LESS -> LESS_THAN;
      case GREATER -> GREATER_THAN;
      case NOT | LESS -> AT_LEAST;
      case NOT | GREATER -> AT_MOST;
      case NOT -> UNEQUAL;
      case LESS | GREATER -> DIFFERENT;
      default -> SAME;
    };
  }
}
