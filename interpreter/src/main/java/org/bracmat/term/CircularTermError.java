package org.bracmat.term;

/** A term holds itself. It is endlessly deep, and ends a run as any overflow of the stack does. */
public final class CircularTermError extends StackOverflowError {
  private static final long serialVersionUID = 1;

  public CircularTermError() {
    super("a structure that holds itself");
  }
}
