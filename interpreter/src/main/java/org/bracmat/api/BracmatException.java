package org.bracmat.api;

import org.bracmat.runtime.FatalError;
import org.bracmat.runtime.Halt;
import org.bracmat.session.HaltReport;
import org.bracmat.syntax.Span;
import org.bracmat.syntax.SyntaxError;
import org.jspecify.annotations.Nullable;

/**
 * An evaluation has ended without a value. The message is the one that the command line prints,
 * with the place, the source line and a backtrace where those apply.
 */
public final class BracmatException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why an evaluation has ended. */
  public enum Reason {
    /** The code is unbalanced. The statements before the broken one have been evaluated. */
    SYNTAX_ERROR,

    /**
     * An error that would end a process: a call of what is no function, a string match on what is
     * no atom, recursion past the limit, no more memory, or output that cannot be written.
     */
    FATAL_ERROR,

    /** The program has ended itself, with {@code )y} or by reading on past the end of its input. */
    EXIT,

    /** {@link Interpreter#cancel} was called, or the waiting thread was interrupted. */
    CANCELLED,

    /** The evaluation has reached {@link Interpreter.Builder#stepLimit}. */
    STEP_LIMIT
  }

  private final Reason reason;

  private BracmatException(Reason reason, String message) {
    super(message.stripTrailing());
    this.reason = reason;
  }

  /** Tells why the evaluation has ended. */
  public Reason reason() {
    return reason;
  }

  static BracmatException of(SyntaxError error) {
    return new BracmatException(Reason.SYNTAX_ERROR, error.render());
  }

  static BracmatException of(Halt halt, @Nullable Span statement) {
    return new BracmatException(
        reasonFor(halt),
        halt instanceof FatalError error
            ? HaltReport.describe(error, statement)
            : String.valueOf(halt.getMessage()));
  }

  private static Reason reasonFor(Halt halt) {
    if (halt instanceof Halt.Exit) {
      return Reason.EXIT;
    }
    if (halt instanceof Halt.Cancelled) {
      return Reason.CANCELLED;
    }
    return halt instanceof Halt.OutOfSteps ? Reason.STEP_LIMIT : Reason.FATAL_ERROR;
  }
}
