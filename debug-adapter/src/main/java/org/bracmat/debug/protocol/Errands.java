package org.bracmat.debug.protocol;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.bracmat.debug.control.Motion;
import org.bracmat.debug.inspect.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Hands requests to the thread of a stopped program. That thread writes each response before it
 * moves, so no event can overtake one.
 */
final class Errands {
  /** Something to do at a stop. It gives where to go then, or null to stay. */
  private interface Errand {
    @Nullable Motion run(StopView view);
  }

  private final Executor afterRequest;
  private final BlockingQueue<Errand> waiting = new LinkedBlockingQueue<>();
  private volatile boolean isOpen;
  private volatile boolean expectsMotion;

  /** The executor waits until completing the present request's future writes its response. */
  Errands(Executor afterRequest) {
    this.afterRequest = afterRequest;
  }

  static <T> CompletableFuture<T> notStopped() {
    return CompletableFuture.failedFuture(new Refusal("The program is not stopped."));
  }

  // For the thread that reads requests

  /** Whether the program is stopped, and has not been told to go on. */
  boolean areWelcome() {
    return !expectsMotion && isOpen;
  }

  <T> CompletableFuture<T> ask(Function<StopView, T> question) {
    var response = new CompletableFuture<T>();
    return send(
        response,
        view -> {
          response.complete(question.apply(view));
          return null;
        });
  }

  CompletableFuture<Void> move(Motion motion) {
    var response = new CompletableFuture<Void>();
    CompletableFuture<Void> accepted =
        send(
            response,
            view -> {
              isOpen = false;
              expectsMotion = false;
              response.complete(null);
              return motion;
            });
    if (!accepted.isDone()) {
      expectsMotion = true;
    }
    return accepted;
  }

  /** Nothing runs on the way to a recorded moment, so further errands stay welcome. */
  CompletableFuture<Void> goTo(long moment, Runnable leaving) {
    var response = new CompletableFuture<Void>();
    return send(
        response,
        view -> {
          Motion motion = view.motionTo(moment);
          response.complete(null);
          leaving.run();
          return motion;
        });
  }

  /** Welcomes no more, and wakes the program if it is stopped. */
  void close() {
    isOpen = false;
    waiting.add(view -> Motion.Forward.CONTINUE);
  }

  // For the program's thread

  void open() {
    isOpen = true;
  }

  /** Waits for an errand and does it. Gives where to go then, or null to stay. */
  @Nullable Motion runNext(StopView view) throws InterruptedException {
    return waiting.take().run(view);
  }

  private <T> CompletableFuture<T> send(CompletableFuture<T> response, Errand errand) {
    if (!areWelcome()) {
      return notStopped();
    }
    Errand guarded =
        view -> {
          try {
            return errand.run(view);
          } catch (RuntimeException | VirtualMachineError fault) {
            response.completeExceptionally(fault);
            return null;
          }
        };
    afterRequest.execute(() -> waiting.add(guarded));
    return response;
  }
}
