package org.bracmat.debug.control;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.bracmat.debug.inspect.Console;
import org.bracmat.debug.inspect.Refusal;
import org.bracmat.debug.inspect.Target;
import org.bracmat.debug.inspect.Values;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.record.Frame;
import org.bracmat.debug.record.Recorder;
import org.bracmat.debug.source.Origins;
import org.bracmat.debug.source.Shown;
import org.bracmat.runtime.Observer;
import org.bracmat.runtime.Site;
import org.bracmat.session.Session;
import org.bracmat.syntax.Span;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Decides whether a breakpoint stops one run at an event, as it happens or from the record. */
final class Triggers {
  private record Hit(Breakpoint breakpoint, Stop.Reason reason) {}

  private final Session session;
  private final Values values;
  private final Recorder recorder;
  private final Breakpoints breakpoints;
  private final Origins origins;
  private final Predicate<Event> isShown;
  private final Consumer<String> log;

  Triggers(
      Session session,
      Values values,
      Recorder recorder,
      Breakpoints breakpoints,
      Origins origins,
      Predicate<Event> isShown,
      Consumer<String> log) {
    this.session = session;
    this.values = values;
    this.recorder = recorder;
    this.breakpoints = breakpoints;
    this.origins = origins;
    this.isShown = isShown;
    this.log = log;
  }

  /** Whether a step or an attempt that begins at this site could stop the program. */
  boolean concern(Site site) {
    return !at(site).isEmpty()
        || (site.kind() != Site.Kind.STEP && breakpoints.stopAt(Mishap.BACKTRACK));
  }

  /**
   * The stop at an event, if there is one. The variables may be left as they were at the event.
   *
   * @param isNew whether it is happening now, so that hits count and log points speak
   */
  @Nullable Stop at(Event event, boolean isNew) {
    Stop stop = null;
    for (Hit hit : hits(event)) {
      recorder.history().goTo(event);
      Stop own = judge(event, hit, isNew);
      stop = stop != null ? stop : own;
    }
    Mishap mishap = stop == null ? Mishap.at(event) : null;
    if (mishap != null
        && breakpoints.stopAt(mishap)
        && (mishap == Mishap.FATAL || isShown.test(event))) {
      return new Stop(event, Stop.Reason.EXCEPTION, mishap.describe(event), null, mishap);
    }
    return stop;
  }

  private @Nullable Stop judge(Event event, Hit hit, boolean isNew) {
    Breakpoint breakpoint = hit.breakpoint();
    var console = new Console(session, values, recorder, event, event.frame());
    String remark = event.kind() == Event.Kind.ASSIGNMENT ? change(event) : null;
    try {
      if (!breakpoint.holds(console)
          || !(isNew
              ? breakpoint.countHit(event, recorder.history())
              : breakpoint.wasWanted(event))) {
        return null;
      }
      if (breakpoint.isLogPoint()) {
        if (isNew) {
          log.accept(breakpoint.message(console));
        }
        return null;
      }
    } catch (Refusal refusal) {
      remark = "the condition could not be evaluated: " + refusal.getMessage();
    }
    return new Stop(event, hit.reason(), remark, breakpoint, null);
  }

  private String change(Event assignment) {
    Target target = Target.of(assignment);
    Term value = target.value();
    Event before = recorder.history().before(assignment.moment());
    String old =
        before == null
            ? ""
            : recorder
                .history()
                .at(
                    before,
                    () -> target.value() == null ? "" : " from " + Shown.value(target.value()));
    return target.name() + " changed" + old + (value == null ? "" : " to " + Shown.value(value));
  }

  private List<Hit> hits(Event event) {
    var hits = new ArrayList<Hit>(0);
    Site site = event.kind() == Event.Kind.BEGIN ? event.site() : null;
    if (site != null) {
      at(site).forEach(breakpoint -> hits.add(new Hit(breakpoint, Stop.Reason.BREAKPOINT)));
    }
    if (site != null
        && event.frame().isFirstChild()
        && event.frame().parent() instanceof Frame.Activation call
        && call.entry() == Observer.Entry.CALL) {
      for (Breakpoints.OnFunction each : breakpoints.onFunctions()) {
        if (each.name().isCalledBy(session.machine(), call.reference(), call.term())) {
          hits.add(new Hit(each.breakpoint(), Stop.Reason.FUNCTION_BREAKPOINT));
        }
      }
    }
    if (event.kind() == Event.Kind.ASSIGNMENT) {
      for (Breakpoints.OnData each : breakpoints.onData()) {
        if (each.target().isIn(requireNonNull(event.detail()))
            && each.target().isChangedBy(event)) {
          hits.add(new Hit(each.breakpoint(), Stop.Reason.DATA_BREAKPOINT));
        }
      }
    }
    return hits;
  }

  private List<Breakpoint> at(Site site) {
    Span span = site.term().span();
    Path file = span == null ? null : origins.file(span.source());
    if (file == null) {
      return List.of();
    }
    var found = new ArrayList<Breakpoint>(0);
    for (Breakpoints.InSource each : breakpoints.in(file)) {
      if (each.places().stream().anyMatch(place -> place.holds(site))) {
        found.add(each.breakpoint());
      }
    }
    return found;
  }
}
