package org.bracmat.debug.record;

/**
 * Estimates how much the program allocates. The record keeps old values alive, and can keep no more
 * than was allocated while it was written.
 */
final class Ballast {
  private final Runtime runtime = Runtime.getRuntime();
  private long used = used();
  private long counted;
  private long latest;

  /** What the record may keep alive, if it holds that many entries. */
  long allowance(int entries) {
    return Math.min(Math.max(128L * entries, 32L << 20), runtime.maxMemory() / 8);
  }

  /** The bytes since the last time. */
  long take() {
    pause();
    latest = counted;
    counted = 0;
    return latest;
  }

  /** What is allocated until {@link #resume} is the debugger's own. */
  void pause() {
    long before = used;
    used = used();
    // After a collection the difference says nothing, and the latest figure is the best guess.
    counted = used >= before ? counted + used - before : Math.max(counted, latest);
  }

  void resume() {
    used = used();
  }

  private long used() {
    return runtime.totalMemory() - runtime.freeMemory();
  }
}
