package org.bracmat.textmatch;

import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.PIN;
import static org.bracmat.match.Outcome.STOP;

import org.bracmat.match.Positions;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Numeral;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code [E}: takes no byte, and tests or assigns the offset. */
final class TextPosition extends TextMatcher {
  private final Positions positions;

  /** The node, if it is an integer that a split can skip ahead to. */
  private final @Nullable Numeral target;

  TextPosition(Machine machine, Term pattern, boolean singleByShape) {
    super(pattern, singleByShape);
    this.positions = new Positions(machine, pattern);
    this.target = isTarget(pattern) ? (Numeral) pattern : null;
  }

  private static boolean isTarget(Term pattern) {
    if (!(pattern instanceof Numeral number) || number.isFraction()) {
      return false;
    }
    return switch (Relation.of(pattern.flags())) {
      case EQUAL, SAME, AT_LEAST, GREATER_THAN -> true;
      default -> false;
    };
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    Split open = Split.ifOpen(skip);
    if (to > from) {
      if (open != null) {
        open.skip = to;
      }
      return STOP | PIN;
    }
    int position = from - text.origin;
    if (open != null && target != null) {
      long wanted = Positions.resolve(target, text);
      long missing =
          wanted - position + (Relation.of(target.flags()) == Relation.GREATER_THAN ? 1 : 0);
      if (missing > 0) {
        open.skip += text.length() > wanted ? (int) missing : 0;
        return FAILURE;
      }
    }
    return positions.attempt(position, text);
  }
}
