package org.bracmat.textmatch;

import org.jspecify.annotations.Nullable;

/** The two cells through which the operands of a blank pattern move its split (section 4). */
public final class Split {
  private static final int CLOSED = -1;

  /** Lent to the left operand: "I have matched up to here". */
  int reach;

  /** Lent to the right operand: "I cannot match before here". Once closed, it stays so. */
  int skip;

  static boolean isOpen(@Nullable Split lent) {
    return lent != null && lent.skip != CLOSED;
  }

  static void close(@Nullable Split lent) {
    if (lent != null) {
      lent.skip = CLOSED;
    }
  }

  /** The cell if it is open: a closed one acts like none. */
  static @Nullable Split ifOpen(@Nullable Split lent) {
    return isOpen(lent) ? lent : null;
  }
}
