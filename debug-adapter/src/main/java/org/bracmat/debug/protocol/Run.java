package org.bracmat.debug.protocol;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import org.bracmat.debug.control.Breakpoints;
import org.bracmat.debug.control.Debugger;
import org.bracmat.debug.control.Motion;
import org.bracmat.debug.control.Stop;
import org.bracmat.debug.inspect.Refusal;
import org.bracmat.debug.source.Origins;
import org.bracmat.host.Streams;
import org.bracmat.host.SystemHost;
import org.bracmat.runtime.Halt;
import org.bracmat.session.ExitStatus;
import org.bracmat.session.Job;
import org.bracmat.session.Session;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.jspecify.annotations.Nullable;

/**
 * One run of the program. Nothing but its own thread touches the interpreter: while it is stopped,
 * that thread does the {@link Errands}.
 */
final class Run implements Debugger.User {
  private static final long PATIENCE_MILLIS = 500;

  private final Editor editor;
  private final Coordinates coordinates;
  private final Job job;
  private final InputStream input;
  private final ConsoleOutput output =
      new ConsoleOutput(text -> say(OutputEventArgumentsCategory.STDOUT, text));
  private final ConsoleOutput errors =
      new ConsoleOutput(text -> say(OutputEventArgumentsCategory.STDERR, text));
  private final Session session;
  private final @Nullable Debugger debugger;
  private final Errands errands;
  private final Thread thread = new Thread(this::runToTheEnd, "bracmat-run");
  private volatile boolean isAbandoned;
  private boolean isAtStop;
  private boolean hasAskedForInput;

  Run(
      DebugServer server,
      Coordinates coordinates,
      Launch launch,
      Breakpoints breakpoints,
      boolean network) {
    this.editor = server.editor();
    this.errands = new Errands(server::afterResponse);
    this.coordinates = coordinates;
    this.job = launch.job();
    InputStream file = launch.openInput();
    this.input = file != null ? file : new ConsoleInput(this::waitForInput);
    var host = new SystemHost(launch.folder(), new Streams(input, output, errors), network);
    this.session = new Session(host, launch.arguments());
    var origins = new Origins(launch.folder());
    coordinates.startRun(origins);
    Debugger.Settings settings = launch.settings();
    this.debugger =
        settings == null ? null : new Debugger(session, origins, breakpoints, settings, this);
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
  }

  Errands errands() {
    return errands;
  }

  void pause() {
    if (debugger != null && !errands.areWelcome()) {
      debugger.pause();
    }
  }

  /** Gives the program a line of input. */
  void type(String line) {
    if (!(input instanceof ConsoleInput console) || !thread.isAlive()) {
      throw new Refusal("The program is not stopped.");
    }
    console.type(line);
  }

  /** Ends it, without another word to the editor. Tells whether it had yet to end. */
  boolean abandon() {
    boolean wasGoing;
    synchronized (this) {
      wasGoing = !isAbandoned;
      isAbandoned = true;
    }
    session.cancel();
    errands.close();
    try {
      // Time to close its files. One long sum or product does not notice the cancellation.
      thread.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return wasGoing;
  }

  @Override
  public Motion stopped(Stop stop) {
    session.world().output().flush();
    var view = new StopView(requireNonNull(debugger), stop, coordinates);
    if (Debugger.START_OF_RECORD.equals(stop.remark())) {
      logged(view.startOfRecord());
    }
    isAtStop = true;
    try {
      announce(view);
      Motion motion = null;
      while (motion == null && !isAbandoned) {
        motion = errands.runNext(view);
        session.world().output().flush();
      }
      if (motion != null && !isAbandoned) {
        return motion;
      }
    } catch (InterruptedException cancelled) {
      // Only a cancellation interrupts this thread.
    } finally {
      isAtStop = false;
    }
    requireNonNull(debugger).history().goTo(debugger.history().present());
    throw new Halt.Cancelled();
  }

  @Override
  public void logged(String message) {
    session.world().output().flush();
    say(OutputEventArgumentsCategory.CONSOLE, message + "\n");
  }

  private void announce(StopView view) {
    var stopped = view.stoppedEvent();
    var match = view.matchEvent();
    synchronized (this) {
      if (!isAbandoned) {
        errands.open();
        editor.stopped(stopped);
        editor.match(match);
      }
    }
  }

  private void waitForInput() {
    if (isAtStop) {
      throw new Refusal("An expression in the console cannot wait for input.");
    }
    if (!hasAskedForInput) {
      hasAskedForInput = true;
      logged("The program waits for input. Type it here; " + ConsoleInput.END + " ends it.");
    }
    if (debugger != null) {
      debugger.pauseIfAsked();
    }
  }

  private void runToTheEnd() {
    int status = ExitStatus.FAILURE;
    try (input;
        output;
        errors) {
      status = session.run(job);
      String lastWords = debugger == null || isAbandoned ? null : debugger.lastWords();
      if (lastWords != null) {
        logged(lastWords);
      }
    } catch (IOException | RuntimeException | VirtualMachineError fault) {
      say(OutputEventArgumentsCategory.STDERR, "bracmat: internal error: " + fault + "\n");
    }
    sayFarewell(status);
  }

  private synchronized void sayFarewell(int status) {
    if (!isAbandoned) {
      isAbandoned = true;
      var exited = new ExitedEventArguments();
      exited.setExitCode(status);
      editor.exited(exited);
      editor.terminated(new TerminatedEventArguments());
    }
  }

  private void say(String category, String text) {
    if (!isAbandoned) {
      var event = new OutputEventArguments();
      event.setCategory(category);
      event.setOutput(text);
      editor.output(event);
    }
  }
}
