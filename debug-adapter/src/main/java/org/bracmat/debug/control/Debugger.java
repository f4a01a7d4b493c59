package org.bracmat.debug.control;

import org.bracmat.debug.explain.Narrator;
import org.bracmat.debug.explain.Wording;
import org.bracmat.debug.inspect.Console;
import org.bracmat.debug.inspect.Scopes;
import org.bracmat.debug.inspect.Values;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.record.Frame;
import org.bracmat.debug.record.History;
import org.bracmat.debug.record.Recorder;
import org.bracmat.debug.record.Watcher;
import org.bracmat.debug.source.Origins;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Site;
import org.bracmat.session.Session;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Debugs one run. All but {@link #pause} happens on the program's own thread. */
public final class Debugger {
  public static final String START_OF_RECORD = "this is the start of the record";

  /** Whoever decides what happens at a stop. */
  public interface User {
    /** Looks around for as long as it likes, and says where to go. */
    Motion stopped(Stop stop);

    /** A log point has something to say. */
    void logged(String message);
  }

  /**
   * How a run is debugged.
   *
   * @param history how many entries the record keeps
   * @param justMyCode whether code that the user did not write is stepped over
   */
  public record Settings(int history, boolean justMyCode, boolean stopOnEntry) {}

  private final Session session;
  private final Machine machine;
  private final Breakpoints breakpoints;
  private final Settings settings;
  private final User user;
  private final Recorder recorder;
  private final History history;
  private final Narrator narrator;
  private final Values values;
  private final Triggers triggers;
  private Stride stride;
  private boolean hasStopped;

  /** Attaches itself to a session that has not run anything yet. */
  public Debugger(
      Session session, Origins origins, Breakpoints breakpoints, Settings settings, User user) {
    this.session = session;
    this.machine = session.machine();
    this.breakpoints = breakpoints;
    this.settings = settings;
    this.user = user;
    recorder = new Recorder(settings.history(), new Attendant());
    history = recorder.history();
    narrator = new Narrator(machine, history, this::isShown);
    values = new Values(narrator.lengths());
    triggers =
        new Triggers(session, values, recorder, breakpoints, origins, this::isShown, user::logged);
    stride = settings.stopOnEntry() ? Stride.toNextStop() : Stride.endless();
    stride.instruct(recorder, null);
    recorder.attachTo(session);
    breakpoints.startRun(() -> recorder.reconsider(breakpoints.watchMoreThanSites()));
  }

  /** Makes the program stop soon. Any thread may call this. */
  public void pause() {
    recorder.interrupt(true);
  }

  /** For a program that waits: stops it here and now if it has been asked to pause. */
  public void pauseIfAsked() {
    recorder.stillRunning();
  }

  public Narrator narrator() {
    return narrator;
  }

  public History history() {
    return history;
  }

  public Scopes scopes(Stop stop) {
    return new Scopes(machine, values, narrator, stop.event());
  }

  public Console console(Stop stop, Frame frame) {
    return new Console(session, values, recorder, stop.event(), frame);
  }

  /** What happens at a stop, in words; null if there is nothing to say. */
  public @Nullable String describe(Stop stop) {
    Event event = stop.event();
    String happening = event.port() != null ? Wording.ofPort(event) : null;
    if (stop.remark() != null) {
      return happening == null ? stop.remark() : happening + "; " + stop.remark();
    }
    Event last = happening == null ? scopes(stop).lastStep() : null;
    return last == null || stop.reason() != Stop.Reason.STEP ? happening : Wording.ofEnd(last);
  }

  /** Why a match has failed at a stop or just before it; null if none has. */
  public @Nullable String why(Stop stop) {
    Event event = stop.event();
    Event end = stop.mishap() == Mishap.BACKTRACK ? history.before(event.moment()) : event;
    Narrator.Failure failure =
        end != null && end.port() != null ? narrator.failureAt(end) : scopes(stop).failure();
    return failure == null ? null : failure.reason();
  }

  /** What came of the last step, if the user has stepped off the end of the program. */
  public @Nullable String lastWords() {
    Event end = stride.isEndless() ? null : history.before(history.present() + 1);
    Event last = end == null ? null : narrator.lastStepBefore(end);
    if (last == null) {
      return null;
    }
    Narrator.Failure failure = narrator.failureAt(last);
    return Wording.ofEnd(last) + (failure == null ? "" : ": " + failure.reason());
  }

  private boolean isShown(Event event) {
    return !settings.justMyCode() || event.isUsersOwn();
  }

  private boolean isStop(Event event) {
    return event.site() != null && isShown(event);
  }

  /** Asks the user, and moves through the record, until the program itself has to go on. */
  private void converse(Stop first) {
    hasStopped = true;
    for (Stop stop = first; stop != null; ) {
      recorder.interrupt(false);
      history.goTo(stop.event());
      Motion motion = user.stopped(stop);
      if (motion instanceof Motion.Forward forward) {
        stride = Stride.from(stop.event(), forward);
        stop = replayAfter(stop.event());
      } else if (motion instanceof Motion.Backward backward) {
        stop = rewind(stop.event(), backward);
      } else {
        Event goal = history.event(((Motion.To) motion).moment());
        stop = new Stop(goal != null ? goal : stop.event(), Stop.Reason.GOTO);
      }
    }
    history.goTo(history.present());
  }

  private @Nullable Stop replayAfter(Event from) {
    Stop stop = null;
    Event event = history.after(from.moment());
    for (; stop == null && event != null; event = history.after(event.moment())) {
      stop = stopAt(event, false);
    }
    return stop;
  }

  private Stop rewind(Event from, Motion.Backward motion) {
    Event earliest = from;
    Event event = history.before(from.moment());
    for (; event != null; event = history.before(event.moment())) {
      Stop stop = triggers.at(event, false);
      if (stop != null) {
        return stop;
      }
      if (isStop(event)) {
        if (motion == Motion.Backward.STEP) {
          return new Stop(event, Stop.Reason.STEP);
        }
        earliest = event;
      }
    }
    return new Stop(earliest, Stop.Reason.STEP, START_OF_RECORD, null, null);
  }

  private @Nullable Stop stopAt(Event event, boolean isNew) {
    boolean isReached = stride.reaches(event) && isShown(event);
    Stop stop = triggers.at(event, isNew);
    if (stop != null) {
      return stop;
    }
    if (isReached) {
      return new Stop(event, hasStopped ? Stop.Reason.STEP : Stop.Reason.ENTRY);
    }
    boolean pauses = isStop(event) || event.kind() == Event.Kind.INTERRUPTION;
    return pauses && recorder.isInterrupted() ? new Stop(event, Stop.Reason.PAUSE) : null;
  }

  private final class Attendant implements Watcher {
    @Override
    public void attend(Event event) {
      int epoch = recorder.epoch();
      Site site = event.site();
      if (site != null && site.mark() != epoch && !triggers.concern(site)) {
        recorder.waveOff(site, epoch);
      }
      Stop stop = stopAt(event, true);
      if (stop != null) {
        converse(stop);
      }
      stride.instruct(recorder, event);
    }

    @Override
    public boolean wantsCall(Term call, Term definition) {
      for (Breakpoints.OnFunction each : breakpoints.onFunctions()) {
        if (each.name().isCalledBy(machine, call, definition)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public boolean wantsAssignments(Object target) {
      for (Breakpoints.OnData each : breakpoints.onData()) {
        if (each.target().isIn(target)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public boolean wantsSlips(Event.Kind kind) {
      return breakpoints.stopAt(
          kind == Event.Kind.UNBOUND_NAME ? Mishap.UNBOUND : Mishap.UNDEFINED);
    }
  }
}
