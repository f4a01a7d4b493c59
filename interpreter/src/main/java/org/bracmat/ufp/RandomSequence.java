package org.bracmat.ufp;

/** The numbers that {@code rand$} draws: an additive feedback generator (ufp.md, section 3). */
final class RandomSequence {
  private static final int LONG_LAG = 31;
  private static final int SHORT_LAG = 3;
  private static final int FIRST_USED = 344;
  private static final long SEED_MULTIPLIER = 16_807;

  /** The last numbers, each at its index modulo the length. */
  private final int[] recent = new int[LONG_LAG];

  private int next = SHORT_LAG;

  RandomSequence() {
    recent[0] = 1;
    for (int i = 1; i < LONG_LAG; i++) {
      recent[i] = (int) (SEED_MULTIPLIER * recent[i - 1] % Integer.MAX_VALUE);
    }
    for (int i = LONG_LAG + SHORT_LAG; i < FIRST_USED; i++) {
      draw();
    }
  }

  /** A number from 0 up to the bound. */
  double rand(double bound) {
    return bound * draw() / 0x1p31;
  }

  private int draw() {
    int drawn = recent[next] + recent[(next + LONG_LAG - SHORT_LAG) % LONG_LAG];
    recent[next] = drawn;
    next = (next + 1) % LONG_LAG;
    return drawn >>> 1;
  }
}
