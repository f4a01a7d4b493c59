package org.bracmat.debug.record;

import org.bracmat.term.Term;

/** Gets the events of a {@link Recorder} that it has not waved off, on the program's thread. */
public interface Watcher {
  /** The program waits until this returns. */
  void attend(Event event);

  /** Whether it wants the event that follows this call of a function with this definition. */
  default boolean wantsCall(Term call, Term definition) {
    return false;
  }

  /** Whether it wants the assignments to this variable or cell. */
  default boolean wantsAssignments(Object target) {
    return false;
  }

  /** Whether it wants undefined calls or unbound names. */
  default boolean wantsSlips(Event.Kind kind) {
    return false;
  }
}
