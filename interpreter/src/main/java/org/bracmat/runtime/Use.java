package org.bracmat.runtime;

/** What will be done with the value of a piece of {@link Code}. Knowing that saves work. */
public enum Use {
  /** The value is needed. */
  VALUE,

  /** Of a failure only the status is looked at, so any failure will do. */
  SUCCESS,

  /** Of a success only the status is looked at, so any success will do. */
  FAILURE,

  /** Only the status is looked at. */
  STATUS,

  /** The value goes straight to {@link Machine#run}, so the code may hand it a tail call. */
  TAIL;

  public boolean needsFailure() {
    return this != SUCCESS && this != STATUS;
  }

  public boolean needsSuccess() {
    return this != FAILURE && this != STATUS;
  }

  /** The use of an operand whose success is discarded, and whose failure becomes the value. */
  public Use discardingSuccess() {
    return needsFailure() ? FAILURE : STATUS;
  }

  /** The use of an operand whose failure is discarded, and whose success becomes the value. */
  public Use discardingFailure() {
    return needsSuccess() ? SUCCESS : STATUS;
  }
}
