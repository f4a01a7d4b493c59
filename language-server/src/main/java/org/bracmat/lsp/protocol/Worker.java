package org.bracmat.lsp.protocol;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.bracmat.session.LargeStack;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The one thread on which programs are analysed. No task that crashes can end it. */
final class Worker {
  private static final long GRACE_SECONDS = 3;

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          task -> new LargeStack("bracmat-lsp-worker", task));

  /** Queues a task, which is skipped if its result has been cancelled by the time it is due. */
  <T extends @Nullable Object> CompletableFuture<T> submit(Supplier<T> task, long delayMillis) {
    CompletableFuture<T> result = new CompletableFuture<>();
    try {
      Future<?> unused =
          thread.schedule(() -> complete(result, task), delayMillis, TimeUnit.MILLISECONDS);
    } catch (RejectedExecutionException stopped) {
      result.cancel(false);
    }
    return result;
  }

  void run(Runnable task, long delayMillis) {
    Future<?> unused =
        submit(
            () -> {
              task.run();
              return true;
            },
            delayMillis);
  }

  /** Gives what is queued a moment to finish, for a script that sends all without waiting. */
  void stop() {
    thread.shutdown();
    try {
      thread.awaitTermination(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    thread.shutdownNow();
  }

  static ResponseErrorException refusal(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  private static <T extends @Nullable Object> void complete(
      CompletableFuture<T> result, Supplier<T> task) {
    if (result.isDone()) {
      return;
    }
    try {
      result.complete(task.get());
    } catch (ResponseErrorException refused) {
      result.completeExceptionally(refused);
    } catch (RuntimeException | VirtualMachineError | AssertionError | LinkageError crash) {
      // Editors keep standard error as the server's log.
      crash.printStackTrace(System.err);
      result.completeExceptionally(
          refusal(ResponseErrorCode.InternalError, "The Bracmat server failed: " + crash));
    }
  }
}
