package org.bracmat.api;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Supplier;
import org.bracmat.runtime.Halt;
import org.bracmat.session.LargeStack;
import org.bracmat.session.Session;
import org.jspecify.annotations.Nullable;

/** Does an interpreter's work, one piece at a time, on a thread with a large stack. */
final class Worker {
  private static final int IDLE_SECONDS = 2;

  private final Session session;
  private final long stepLimit;
  private final ThreadPoolExecutor executor =
      new ThreadPoolExecutor(
          0, 1, IDLE_SECONDS, SECONDS, new LinkedBlockingQueue<>(), work -> new LargeStack(work));
  private volatile @Nullable Thread working;

  Worker(Session session, long stepLimit) {
    this.session = session;
    this.stepLimit = stepLimit;
  }

  <T> T run(Supplier<T> work) {
    // A Java function that calls back is part of the evaluation in progress.
    return Thread.currentThread() == working ? attempt(work) : runInTurn(work);
  }

  void close() {
    if (Thread.currentThread() == working) {
      throw new IllegalStateException("an interpreter cannot be closed by one of its functions");
    }
    session.cancel();
    synchronized (this) {
      executor.shutdown();
      session.world().close();
    }
  }

  private synchronized <T> T runInTurn(Supplier<T> work) {
    if (executor.isShutdown()) {
      throw new IllegalStateException("the interpreter is closed");
    }
    session.resume();
    session.machine().allowSteps(stepLimit);
    return session.await(
        executor.submit(
            () -> {
              working = Thread.currentThread();
              try {
                return attempt(work);
              } finally {
                working = null;
              }
            }));
  }

  private <T> T attempt(Supplier<T> work) {
    try {
      return session.attempt(unused -> work.get());
    } catch (Halt halt) {
      throw BracmatException.of(halt, session.world().programs().latestStatement());
    }
  }
}
