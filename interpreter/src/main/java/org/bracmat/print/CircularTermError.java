package org.bracmat.print;

/** A term holds itself. It is endlessly deep, and ends a run as any overflow of the stack does. */
public final class CircularTermError extends StackOverflowError {
  private static final long serialVersionUID = 1;

  CircularTermError() {
    super("a structure that holds itself cannot be written");
  }
}
