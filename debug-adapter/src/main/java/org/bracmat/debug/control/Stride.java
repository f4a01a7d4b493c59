package org.bracmat.debug.control;

import org.bracmat.debug.record.Attempt;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.record.Frame;
import org.bracmat.debug.record.Recorder;
import org.bracmat.runtime.Observer;
import org.jspecify.annotations.Nullable;

/** One motion forward. It is shown the events in order, but need not see those that it skips. */
final class Stride {
  private static final int NEVER = -1;

  /** It stops at no step or port that is nested deeper than this. */
  private int nesting;

  /** It stops nowhere until the frame of this depth has ended; 0 if it waits for none. */
  private int awaited;

  private Stride(int nesting, int awaited) {
    this.nesting = nesting;
    this.awaited = awaited;
  }

  static Stride endless() {
    return new Stride(NEVER, 0);
  }

  static Stride toNextStop() {
    return new Stride(Integer.MAX_VALUE, 0);
  }

  static Stride from(Event event, Motion.Forward motion) {
    return switch (motion) {
      case CONTINUE -> endless();
      case STEP_IN -> toNextStop();
      case STEP_OVER -> over(event);
      case STEP_OUT -> out(event);
    };
  }

  private static Stride over(Event event) {
    var stride = new Stride(event.frame().nesting(), 0);
    stride.follow(event);
    return stride;
  }

  /**
   * Out of a match to its last port, out of code in a pattern to that one's port, or to the caller.
   */
  private static Stride out(Event event) {
    Frame frame = event.frame();
    if (frame instanceof Attempt attempt) {
      boolean isOut = attempt.isWholeMatch() && event.kind() == Event.Kind.END;
      return isOut ? over(event) : new Stride(attempt.match().nesting(), attempt.match().depth());
    }
    while (frame instanceof Frame.Step && frame.parent() != null) {
      frame = frame.parent();
    }
    if (frame == event.frame() && event.kind() == Event.Kind.END) {
      return over(event);
    }
    boolean hasCaller = frame instanceof Frame.Activation && frame.parent() != null;
    return new Stride(frame.nesting() - (hasCaller ? 1 : 0), frame.depth());
  }

  boolean isEndless() {
    return nesting == NEVER;
  }

  /** Whether it ends at this event, if the event is one to stop at. */
  boolean reaches(Event event) {
    Frame frame = event.frame();
    if (event.kind() == Event.Kind.END && frame.depth() <= awaited) {
      awaited = 0;
    }
    boolean reaches = awaited == 0 && event.site() != null && frame.nesting() <= nesting;
    follow(event);
    return reaches;
  }

  /** Has the recorder report no more than this stride needs after an event. */
  void instruct(Recorder recorder, @Nullable Event event) {
    if (isEndless()) {
      recorder.heedEndsUpTo(0);
    } else if (awaited > 0) {
      recorder.heedEndsUpTo(awaited);
    } else if (event != null
        && event.kind() == Event.Kind.BEGIN
        && event.frame().nesting() > nesting) {
      recorder.heedEndsUpTo(outermostTooDeep(event.frame()).depth());
    } else {
      recorder.heedAll();
    }
  }

  /** Having left a function or a match, it does not go into the next one that the same step has. */
  private void follow(Event event) {
    Frame frame = event.frame();
    boolean isUnit =
        frame instanceof Frame.Activation activation
            ? activation.entry() == Observer.Entry.CALL
            : frame instanceof Attempt attempt && attempt.isWholeMatch();
    if (isUnit
        && event.kind() == Event.Kind.END
        && frame.nesting() <= nesting
        && nesting != Integer.MAX_VALUE) {
      nesting = frame.nesting() - 1;
    }
  }

  private Frame outermostTooDeep(Frame frame) {
    Frame outermost = frame;
    while (outermost.parent() != null && outermost.parent().nesting() > nesting) {
      outermost = outermost.parent();
    }
    return outermost;
  }
}
