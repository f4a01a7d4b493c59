package org.bracmat.debug.inspect;

/** What the user asks for cannot be done. The message says why. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(String message) {
    super(message, null, false, false);
  }
}
