package org.bracmat.runtime;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.syntax.Span;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** An error that ends the run. On its way out it collects a backtrace of Bracmat calls. */
public final class FatalError extends Halt {
  private static final long serialVersionUID = 1;
  private static final int FRAMES_KEPT = 20;

  /** What went wrong, with the exit status that it gives. */
  public enum Kind {
    /** The culprit is the left side of the call. */
    NOT_A_FUNCTION(116),
    /** The culprit is the string match, with its subject evaluated. */
    SUBJECT_NOT_AN_ATOM(117),
    /** The culprit, if known, is the call or look-up that went too deep. */
    TOO_DEEP(1),
    OUT_OF_MEMORY(1);

    private final int status;

    Kind(int status) {
      this.status = status;
    }

    public int status() {
      return status;
    }
  }

  /** A call that was in progress, or a run of calls made at one place. */
  public record Frame(Term function, @Nullable Span place, int times) {
    boolean isOf(Node call) {
      return function == call.left() && place == call.span();
    }
  }

  private final Kind kind;
  private final transient @Nullable Term culprit;
  private final transient @Nullable Span place;
  private final transient List<Frame> backtrace = new ArrayList<>();
  private int callsLeftOut;

  public FatalError(Kind kind, @Nullable Term culprit, @Nullable Span place) {
    super(kind.name());
    this.kind = kind;
    this.culprit = culprit;
    this.place = place;
  }

  /** The error that stands for the JVM running out of stack or memory. */
  public static FatalError of(VirtualMachineError error, @Nullable Span place) {
    Kind kind = error instanceof StackOverflowError ? Kind.TOO_DEEP : Kind.OUT_OF_MEMORY;
    return new FatalError(kind, null, place);
  }

  public Kind kind() {
    return kind;
  }

  public @Nullable Term culprit() {
    return culprit;
  }

  public @Nullable Span place() {
    return place;
  }

  /** The innermost calls, innermost first. */
  public List<Frame> backtrace() {
    return backtrace;
  }

  /** How many further calls were in progress. */
  public int callsLeftOut() {
    return callsLeftOut;
  }

  /** Notes that the error has left this call. */
  public FatalError leaving(Node call) {
    int last = backtrace.size() - 1;
    if (callsLeftOut == 0 && last >= 0 && backtrace.get(last).isOf(call)) {
      backtrace.set(last, new Frame(call.left(), call.span(), backtrace.get(last).times() + 1));
    } else if (backtrace.size() < FRAMES_KEPT) {
      backtrace.add(new Frame(call.left(), call.span(), 1));
    } else {
      callsLeftOut++;
    }
    return this;
  }
}
