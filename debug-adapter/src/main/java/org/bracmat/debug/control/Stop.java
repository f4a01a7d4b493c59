package org.bracmat.debug.control;

import org.bracmat.debug.record.Event;
import org.jspecify.annotations.Nullable;

/**
 * The program stands still at an event.
 *
 * @param remark what there is to say besides what happens at the event
 */
public record Stop(
    Event event,
    Reason reason,
    @Nullable String remark,
    @Nullable Breakpoint breakpoint,
    @Nullable Mishap mishap) {
  public enum Reason {
    ENTRY,
    STEP,
    PAUSE,
    GOTO,
    BREAKPOINT,
    FUNCTION_BREAKPOINT,
    DATA_BREAKPOINT,
    EXCEPTION
  }

  Stop(Event event, Reason reason) {
    this(event, reason, null, null, null);
  }
}
