package org.bracmat.debug.record;

import org.bracmat.debug.source.Origins;
import org.bracmat.match.Outcome;
import org.bracmat.runtime.FatalError;
import org.bracmat.runtime.Site;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Something that has happened. At its moment the program has the state that it had just after it.
 *
 * @param frame what begins or ends, or else the innermost frame that is open
 * @param detail as its kind says
 * @param number the outcome of an attempt, or the slot that is assigned to
 * @param reach up to where a string pattern has matched
 */
public record Event(
    long moment, Kind kind, Frame frame, @Nullable Object detail, int number, int reach) {
  public enum Kind {
    BEGIN,
    /** Code has its value as the detail, unless it has handed over to other code. */
    END,
    /** The detail is the variable or the cell. */
    ASSIGNMENT,
    /** The detail is the call. */
    UNDEFINED_CALL,
    /** The detail is the look-up. */
    UNBOUND_NAME,
    /** The detail is the {@link FatalError}. */
    FATAL_ERROR,
    /** The program is in the middle of something long, or waits for input. */
    INTERRUPTION
  }

  /** The ways into and out of an attempt. */
  public enum Port {
    TRY,
    RETRY,
    MATCH,
    FAIL,
    /** A failure that rules out the next alternative too. */
    CUT
  }

  /** Null unless an attempt begins or ends. */
  public @Nullable Port port() {
    if (!(frame instanceof Attempt attempt)) {
      return null;
    }
    return switch (kind) {
      case BEGIN -> attempt.isRetry() ? Port.RETRY : Port.TRY;
      case END ->
          Outcome.succeeded(number)
              ? Port.MATCH
              : (number & Outcome.CUT) != 0 ? Port.CUT : Port.FAIL;
      default -> null;
    };
  }

  /** The step that begins, or the pattern at whose port this is: where stepping can stop. */
  public @Nullable Site site() {
    if (frame instanceof Attempt attempt) {
      return kind == Kind.BEGIN || kind == Kind.END ? attempt.site() : null;
    }
    return kind == Kind.BEGIN && frame instanceof Frame.Step step ? step.site() : null;
  }

  /** Whether it is in code that the user wrote. */
  public boolean isUsersOwn() {
    return Origins.isUsersOwn(frame.term());
  }

  /** The value with which code ends. */
  public @Nullable Term value() {
    return kind == Kind.END ? (Term) detail : null;
  }

  /** Whether code or an attempt ends in failure. */
  public boolean fails() {
    if (kind != Kind.END) {
      return false;
    }
    Term value = value();
    return frame instanceof Attempt
        ? !Outcome.succeeded(number)
        : value != null && !value.succeeded();
  }
}
