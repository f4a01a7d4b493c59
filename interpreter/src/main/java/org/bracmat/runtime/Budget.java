package org.bracmat.runtime;

/**
 * Lets a run be cancelled or limited. Whatever can repeat without bound (a call, a round of a loop,
 * an attempt of a list pattern) takes a step. Steps are handed out in batches, so that a step is a
 * decrement and no look at shared memory.
 */
public final class Budget {
  private static final int BATCH = 4096;

  private long stepsLeft = Long.MAX_VALUE;
  private volatile boolean cancelled;

  Budget() {}

  /** Makes the run end with {@link Halt.Cancelled} soon. Any thread may call this. */
  public void cancel() {
    cancelled = true;
  }

  /** Forgets a cancellation, before a new run. */
  public void resume() {
    cancelled = false;
  }

  /** For code that waits, and so takes no steps. */
  public boolean isCancelled() {
    return cancelled;
  }

  long stepsLeft() {
    return stepsLeft;
  }

  void allow(long steps) {
    stepsLeft = steps;
  }

  int nextBatch() {
    if (cancelled) {
      throw new Halt.Cancelled();
    }
    if (stepsLeft <= 0) {
      throw new Halt.OutOfSteps();
    }
    int batch = (int) Math.min(BATCH, stepsLeft);
    stepsLeft -= batch;
    return batch;
  }
}
