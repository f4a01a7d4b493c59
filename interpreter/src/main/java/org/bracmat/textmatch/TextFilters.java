package org.bracmat.textmatch;

import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.syntax.Prefixes.ATOM;
import static org.bracmat.syntax.Prefixes.FRACTION;
import static org.bracmat.syntax.Prefixes.NONEMPTY;
import static org.bracmat.syntax.Prefixes.NUMBER;

import org.bracmat.term.Handover;
import org.bracmat.term.Numeral;
import org.jspecify.annotations.Nullable;

/** The prefixes that test a piece of text before the pattern sees it (section 3). */
public final class TextFilters {
  /** What {@link #refusal} gives if the piece may pass. */
  static final int NONE = -1;

  private final int wanted;
  private final int unwanted;

  private TextFilters(int flags) {
    unwanted = Handover.negatedFilter(flags);
    wanted = flags & ~unwanted;
  }

  /** Null if these flags test nothing. */
  static @Nullable TextFilters of(int flags) {
    return (flags & (FRACTION | NUMBER | NONEMPTY | ATOM)) == 0 ? null : new TextFilters(flags);
  }

  /** Whether the filters among these flags refuse the piece. */
  public static boolean refuse(int flags, String bytes, int from, int to) {
    return new TextFilters(flags).refusal(bytes, from, to) != NONE;
  }

  /** The outcome, before the finish, if a filter refuses the piece. */
  int refusal(String bytes, int from, int to) {
    if (refuses(NONEMPTY, to > from) || refuses(ATOM, to - from <= 1)) {
      return FAILURE;
    }
    if (((wanted | unwanted) & (FRACTION | NUMBER)) == 0) {
      return NONE;
    }
    Spelling spelling = Spelling.of(bytes, from, to);
    boolean number = spelling == Spelling.RATIONAL || spelling == Spelling.FLOAT;
    boolean fraction =
        spelling == Spelling.RATIONAL
            && bytes.charAt(from) > '0'
            && Numeral.digitsEnd(bytes, from, to) < to;
    if (((wanted & FRACTION) != 0 && !fraction) || ((wanted & NUMBER) != 0 && !number)) {
      return spelling == Spelling.HOPELESS ? STOP : FAILURE;
    }
    return refuses(FRACTION, fraction) || refuses(NUMBER, number) ? FAILURE : NONE;
  }

  /** The stop that {@code ~%} and {@code @} add last of all. */
  int lastSignal(int from, int to) {
    return unwanted == NONEMPTY || ((wanted & ATOM) != 0 && to > from) ? STOP : 0;
  }

  private boolean refuses(int filter, boolean holds) {
    return ((holds ? unwanted : wanted) & filter) != 0;
  }
}
