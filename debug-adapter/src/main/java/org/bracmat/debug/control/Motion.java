package org.bracmat.debug.control;

/** Where a stopped program is to go. */
public sealed interface Motion {
  /** Forward: through the record as far as that goes, and then by running. */
  enum Forward implements Motion {
    CONTINUE,
    STEP_IN,
    STEP_OVER,
    STEP_OUT
  }

  /** Back through the record. */
  enum Backward implements Motion {
    CONTINUE,
    STEP
  }

  /** Straight to a recorded event. */
  record To(long moment) implements Motion {}
}
