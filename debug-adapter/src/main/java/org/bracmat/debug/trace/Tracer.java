package org.bracmat.debug.trace;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bracmat.builtin.io.Output;
import org.bracmat.debug.explain.Narrator;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.record.Frame;
import org.bracmat.debug.record.History;
import org.bracmat.debug.record.Recorder;
import org.bracmat.debug.record.Watcher;
import org.bracmat.runtime.Observer;
import org.bracmat.runtime.Site;
import org.bracmat.session.ExitStatus;
import org.bracmat.session.Job;
import org.bracmat.session.Session;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/** Runs a job, and writes what it does to the program's own standard output. */
public final class Tracer {
  private final Session session;
  private final Focus focus;
  private final Recorder recorder = new Recorder(Recorder.USUAL_CAPACITY, new Attendant());
  private final Report report;
  private final CountDownLatch finished = new CountDownLatch(1);

  /** The depth of the frame that has brought the run into focus; 0 while it is out of focus. */
  private int focusDepth;

  /** The depth of the innermost open frame that the report knows of, or that is out of focus. */
  private int reportedDepth;

  private boolean hasFoundFocus;

  private Tracer(Session session, Focus focus, Function<History, Report> reportFor) {
    this.session = session;
    this.focus = focus;
    this.report = reportFor.apply(recorder.history());
    recorder.attachTo(session);
    recorder.reconsider(true);
    heed();
  }

  /** Writes a line for each event. */
  public static Tracer printing(Session session, Focus focus, boolean inColor) {
    return new Tracer(
        session,
        focus,
        history -> {
          var narrator = new Narrator(session.machine(), history, Event::isUsersOwn);
          return new Listing(narrator, inColor, linesTo(session));
        });
  }

  /** Writes, at the end, which sub-patterns were tried most. */
  public static Tracer summing(Session session, Focus focus) {
    return new Tracer(session, focus, history -> new Summary(linesTo(session)));
  }

  /** Gives the exit status of the job. */
  public int run(Job job) {
    try {
      int status = session.run(job);
      report.finish();
      if (!focus.isEverything() && !hasFoundFocus) {
        session
            .world()
            .output()
            .writeError("bracmat: the run never came to the line or function to trace\n");
      }
      session.world().output().flush();
      return status;
    } catch (Output.Lost lost) {
      return lost.readerLeft() ? ExitStatus.CLOSED_PIPE : ExitStatus.FAILURE;
    } finally {
      finished.countDown();
    }
  }

  /** Ends the run from another thread, and waits a moment for the report. */
  public boolean cutShort() {
    session.cancel();
    try {
      return finished.await(2, SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static Consumer<String> linesTo(Session session) {
    return line -> session.world().output().write(Utf8.encode(line + "\n"));
  }

  private void heed() {
    if (focus.isEverything() || focusDepth > 0) {
      recorder.heedAll();
    } else {
      recorder.heedEndsUpTo(0);
    }
  }

  private final class Attendant implements Watcher {
    @Override
    public void attend(Event event) {
      if (!focus.isEverything() && focusDepth == 0) {
        lookForFocus(event);
        hasFoundFocus |= focusDepth > 0;
      }
      if (event.kind() == Event.Kind.BEGIN || event.kind() == Event.Kind.END) {
        if (focus.isEverything() || focusDepth > 0) {
          add(event);
        }
        if (event.kind() == Event.Kind.END && event.frame().depth() == focusDepth) {
          focusDepth = 0;
          heed();
        }
      }
    }

    @Override
    public boolean wantsCall(Term call, Term definition) {
      return focusDepth == 0 && focus.startsAt(session.machine(), call, definition);
    }

    private void add(Event event) {
      Frame frame = event.frame();
      boolean begins = event.kind() == Event.Kind.BEGIN;
      addBeginnings(begins ? frame.parent() : frame);
      report.add(event);
      reportedDepth = begins ? frame.depth() : frame.depth() - 1;
    }

    /** The recorder does not tell when a call begins: that shows at its first step, or its end. */
    private void addBeginnings(@Nullable Frame frame) {
      if (frame != null && frame.depth() > reportedDepth) {
        addBeginnings(frame.parent());
        Event beginning = recorder.history().event(frame.began());
        if (beginning != null) {
          report.add(beginning);
        }
      }
    }

    private void lookForFocus(Event event) {
      Site site = event.kind() == Event.Kind.BEGIN ? event.site() : null;
      Frame parent = event.frame().parent();
      if (site != null && focus.startsAt(site)) {
        focusDepth = event.frame().depth();
        reportedDepth = focusDepth - 1;
      } else if (site != null
          && parent instanceof Frame.Activation call
          && call.entry() == Observer.Entry.CALL
          && wantsCall(call.reference(), call.term())) {
        focusDepth = call.depth();
        reportedDepth = focusDepth - 1;
      } else if (site != null) {
        recorder.waveOff(site, recorder.epoch());
      }
      heed();
    }
  }
}
