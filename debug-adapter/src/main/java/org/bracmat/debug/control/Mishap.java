package org.bracmat.debug.control;

import org.bracmat.debug.record.Attempt;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.record.Frame;
import org.bracmat.debug.source.Shown;
import org.bracmat.runtime.FatalError;
import org.bracmat.runtime.Observer;
import org.bracmat.session.HaltReport;
import org.bracmat.term.Marks;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** The things that go wrong, at each of which the user can choose to stop. */
public enum Mishap {
  FATAL("Fatal errors"),
  STATEMENT("A top-level statement fails"),
  UNDEFINED("An undefined function is called"),
  UNBOUND("An unbound variable is read"),
  BACKTRACK("Any backtrack");

  private final String label;

  Mishap(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  static @Nullable Mishap at(Event event) {
    return switch (event.kind()) {
      case FATAL_ERROR -> FATAL;
      case UNDEFINED_CALL -> UNDEFINED;
      case UNBOUND_NAME -> UNBOUND;
      case BEGIN -> event.frame() instanceof Attempt a && a.isBacktrack() ? BACKTRACK : null;
      case END ->
          event.frame() instanceof Frame.Activation activation
                  && activation.entry() == Observer.Entry.STATEMENT
                  && event.value() != null
                  && event.value().failed()
              ? STATEMENT
              : null;
      case ASSIGNMENT, INTERRUPTION -> null;
    };
  }

  /** What has gone wrong at an event, unless its port says it all. */
  @Nullable String describe(Event event) {
    if (event.detail() instanceof FatalError error) {
      return HaltReport.reason(error);
    }
    if (!(event.detail() instanceof Term culprit)) {
      return null;
    }
    return switch (this) {
      case STATEMENT -> "the statement failed with " + Shown.value(culprit);
      case UNDEFINED -> Shown.value(((Node) culprit).left()) + " is not defined";
      case UNBOUND -> Shown.value(culprit.without(Marks.PRINTED)) + " has no value";
      case FATAL, BACKTRACK -> null;
    };
  }
}
