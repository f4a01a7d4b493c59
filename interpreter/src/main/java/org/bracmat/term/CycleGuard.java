package org.bracmat.term;

import org.jspecify.annotations.Nullable;

/** Ends a walk along right operands that runs in a circle, by Brent's method. */
public final class CycleGuard {
  private @Nullable Node landmark;
  private long distance;

  private CycleGuard() {}

  /**
   * Notes the next node of a walk, which starts without a guard: only a cell can close a circle.
   *
   * @throws CircularTermError soon after the nodes have begun to repeat
   */
  public static @Nullable CycleGuard pass(@Nullable CycleGuard guard, Node node) {
    if (!(node instanceof Cell)) {
      return guard;
    }
    CycleGuard started = guard != null ? guard : new CycleGuard();
    if (node == started.landmark) {
      throw new CircularTermError();
    }
    if (Long.bitCount(++started.distance) == 1) {
      started.landmark = node;
    }
    return started;
  }
}
