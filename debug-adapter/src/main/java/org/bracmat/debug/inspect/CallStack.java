package org.bracmat.debug.inspect;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.debug.explain.Wording;
import org.bracmat.debug.record.Attempt;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.record.Frame;
import org.jspecify.annotations.Nullable;

/**
 * The open frames as a user thinks of them: the innermost step of each function or statement, and
 * the innermost attempt of each pattern. Only as much is made as is asked for.
 */
public final class CallStack {
  /** A line of the call stack. Its frame's term is what it points at. */
  public record Line(String name, Frame frame) {}

  private final Event event;
  private final List<Line> lines = new ArrayList<>();
  private @Nullable Frame next;

  public CallStack(Event event) {
    this.event = event;
    this.next = event.frame();
  }

  /** At most {@code count} lines from the {@code first} on, the innermost being 0. */
  public List<Line> lines(int first, int count) {
    long wanted = (long) first + count;
    while (next != null && lines.size() < wanted) {
      lines.add(new Line(nameOf(next), next));
      next = outside(next);
    }
    return List.copyOf(
        lines.subList(Math.min(first, lines.size()), (int) Math.min(wanted, lines.size())));
  }

  /** The number of lines, once they have all been made. */
  public @Nullable Integer length() {
    return next == null ? lines.size() : null;
  }

  /** The function or statement that a frame runs in. */
  static String ownerOf(Frame frame) {
    Frame.Activation activation = frame.nearest(Frame.Activation.class);
    return activation == null ? "program" : Wording.of(activation);
  }

  private String nameOf(Frame frame) {
    if (frame instanceof Attempt attempt) {
      return frame == event.frame() && event.port() != null
          ? Wording.ofPort(event)
          : Wording.ofOpen(attempt);
    }
    return outermostStep(frame).parent() instanceof Attempt && frame instanceof Frame.Step
        ? "code in a pattern"
        : ownerOf(frame);
  }

  /** The innermost frame of the next line. */
  private static @Nullable Frame outside(Frame frame) {
    if (frame instanceof Attempt attempt) {
      Attempt outermost = attempt;
      for (Attempt outer = attempt.outer();
          outer != null && !outermost.isFound();
          outer = outer.outer()) {
        outermost = outer;
      }
      return outermost.parent();
    }
    Frame around = frame instanceof Frame.Step ? outermostStep(frame).parent() : frame;
    return around instanceof Frame.Activation ? around.parent() : around;
  }

  private static Frame outermostStep(Frame frame) {
    Frame outermost = frame;
    while (outermost.parent() instanceof Frame.Step step) {
      outermost = step;
    }
    return outermost;
  }
}
