package org.bracmat.runtime;

/** A change that knows how to undo itself. */
public interface Change {
  /** Undoes it; or, if it is undone, does it again. Nobody is told. */
  void toggle();
}
