package org.bracmat.session;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.bracmat.builtin.StandardLibrary;
import org.bracmat.builtin.io.Arguments;
import org.bracmat.builtin.io.World;
import org.bracmat.eval.Evaluation;
import org.bracmat.host.Host;
import org.bracmat.read.ProgramReader;
import org.bracmat.runtime.Evaluator;
import org.bracmat.runtime.FatalError;
import org.bracmat.runtime.Halt;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Variable;
import org.bracmat.term.Symbol;

/** One interpreter, wired to the standard library and a host. Sessions share nothing. */
public final class Session {
  private static final int RESERVE_BYTES = 1 << 18;

  private final World world;
  private final StandardLibrary library;
  private final Machine machine;
  private final Object predefinedCat;

  /** Given up when memory runs out, to make room for the message. */
  private final List<byte[]> reserve = new ArrayList<>(List.of(new byte[RESERVE_BYTES]));

  public Session(Host host, Arguments arguments) {
    world = new World(host, arguments);
    library = new StandardLibrary(world);
    machine = new Machine(library, new NewEvaluator());
    predefinedCat = machine.variables().named("cat").stored(0);
    if (host.hasNetwork()) {
      // Unlisted, so that a program that lists its variables prints the same with and without HTTP.
      Variable hasHttp = machine.variables().named("HAVE-LIBCURL");
      machine.assign(hasHttp, Symbol.raw(hasHttp.name()));
      machine.variables().unlist(hasHttp);
    }
  }

  public Machine machine() {
    return machine;
  }

  public World world() {
    return world;
  }

  public StandardLibrary library() {
    return library;
  }

  /** Makes the evaluation in progress end soon. Any thread may call this. */
  public void cancel() {
    machine.budget().cancel();
    world.input().interrupt();
  }

  /** Forgets a cancellation, an end of input and lost output, before a new evaluation. */
  public void resume() {
    machine.budget().resume();
    world.reopenStreams();
  }

  /** Whether a call of this name always reaches a built-in function. */
  public boolean isBuiltIn(String name) {
    return Evaluation.isBuiltIn(machine, name);
  }

  /**
   * Does a job as a process does: on a large stack, followed by {@code CloseDown}, with any error
   * reported and all files closed.
   *
   * @return the exit status
   */
  public int run(Job job) {
    var whole = new FutureTask<>(new WholeRun(job));
    new LargeStack(whole).start();
    return await(whole);
  }

  /** Waits for work on another thread. An interrupt cancels the evaluation, and stays pending. */
  public <T> T await(Future<T> work) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return work.get();
        } catch (InterruptedException e) {
          interrupted = true;
          cancel();
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Does some work and sends its output off. Out of stack or memory, it throws a {@link Halt}. */
  public <T> T attempt(Function<Session, T> work) {
    try {
      T result = work.apply(this);
      world.flush();
      return result;
    } catch (StackOverflowError | OutOfMemoryError exhausted) {
      reserve.clear();
      throw FatalError.of(exhausted, world.programs().latestStatement());
    } catch (FatalError error) {
      reserve.clear();
      throw error;
    } finally {
      world.flushIfPossible();
    }
  }

  /** Says why an evaluation has ended, and gives the exit status that goes with it. */
  public int report(Halt halt) {
    return HaltReport.write(halt, world);
  }

  /** The original looks for {@code CloseDown} with {@code cat$}, which a program may redefine. */
  private void closeDown() {
    Variable cat = machine.variables().bound("cat");
    boolean untouched = cat != null && cat.stored(cat.index()) == predefinedCat;
    if (!untouched || machine.variables().bound("CloseDown") != null) {
      machine.evaluate(ProgramReader.expression("cat$:? CloseDown ?&CloseDown$"));
    }
  }

  // These two are classes because the first lambda of a process takes milliseconds to link.

  private static final class NewEvaluator implements Function<Machine, Evaluator> {
    @Override
    public Evaluator apply(Machine machine) {
      return new Evaluation(machine);
    }
  }

  private final class WholeRun implements Callable<Integer>, Function<Session, Integer> {
    private final Job job;

    WholeRun(Job job) {
      this.job = job;
    }

    @Override
    public Integer call() {
      try {
        return attempt(this);
      } catch (Halt halt) {
        return report(halt);
      } finally {
        world.close();
      }
    }

    @Override
    public Integer apply(Session session) {
      int status = job.run(session);
      closeDown();
      return status;
    }
  }
}
