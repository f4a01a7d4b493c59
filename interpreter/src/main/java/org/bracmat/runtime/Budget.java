package org.bracmat.runtime;

import org.bracmat.term.Lists;

/**
 * Lets a run be cancelled or limited. Whatever can repeat without bound (a call, a round of a loop,
 * an attempt of a list pattern) takes a step. Steps are handed out in batches, so that a step is a
 * decrement and no look at shared memory.
 */
public final class Budget implements Lists.Interruption {
  private static final int BATCH = 4096;

  private long stepsLeft = Long.MAX_VALUE;
  private volatile boolean cancelled;
  private volatile boolean lacksMemory;

  Budget() {}

  /** Makes the run end with {@link Halt.Cancelled} soon. Any thread may call this. */
  public void cancel() {
    cancelled = true;
  }

  /** Makes the run end soon as if memory had run out. Any thread may call this. */
  public void endForLackOfMemory() {
    lacksMemory = true;
  }

  /** Forgets a cancellation, before a new run. */
  public void resume() {
    cancelled = false;
    lacksMemory = false;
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

  @Override
  public void check() {
    if (cancelled) {
      throw new Halt.Cancelled();
    }
    if (lacksMemory) {
      throw new OutOfMemoryError("the heap is nearly full");
    }
  }

  int nextBatch() {
    check();
    if (stepsLeft <= 0) {
      throw new Halt.OutOfSteps();
    }
    int batch = (int) Math.min(BATCH, stepsLeft);
    stepsLeft -= batch;
    return batch;
  }
}
