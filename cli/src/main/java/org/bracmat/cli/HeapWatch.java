package org.bracmat.cli;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.util.concurrent.locks.LockSupport;
import org.bracmat.runtime.Budget;

/**
 * Ends a run whose live data nearly fills the heap. Left to itself, the JVM would first spend many
 * full collections on the last few megabytes.
 */
final class HeapWatch extends Thread {
  private static final long PAUSE_NANOS = 250_000_000;
  private static final double FULL = 0.85;

  /** A smaller heap runs out quickly anyway, and could do so while the watch loads its classes. */
  private static final long SMALLEST_WATCHED_HEAP = 1L << 29;

  private final Budget budget;

  HeapWatch(Budget budget) {
    super("bracmat-heap");
    setDaemon(true);
    this.budget = budget;
  }

  @Override
  public void run() {
    Runtime runtime = Runtime.getRuntime();
    long known = 0;
    while (runtime.maxMemory() >= SMALLEST_WATCHED_HEAP) {
      LockSupport.parkNanos(PAUSE_NANOS);
      // The exact figure needs classes that most runs can do without.
      if (runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() / 2) {
        long live = liveAfterCollection();
        if (live != known && live > FULL * runtime.maxMemory()) {
          budget.endForLackOfMemory();
        }
        known = live;
      }
    }
  }

  private static long liveAfterCollection() {
    long live = 0;
    try {
      for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
        MemoryUsage usage = pool.getCollectionUsage();
        live += usage == null ? 0 : usage.getUsed();
      }
    } catch (OutOfMemoryError | LinkageError noRoomToAsk) {
      // The run is about to find out for itself.
    }
    return live;
  }
}
