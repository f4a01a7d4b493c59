package org.bracmat.json;

/** Says why and where a text cannot be read as JSON. */
public final class JsonException extends Exception {
  private static final long serialVersionUID = 1;

  private final int offset;
  private final boolean overLimit;

  JsonException(String message, int offset, boolean overLimit) {
    super(message, null, false, false);
    this.offset = offset;
    this.overLimit = overLimit;
  }

  /** The number of bytes before the fault. */
  public int offset() {
    return offset;
  }

  /** Whether the text may well be JSON, but goes past a limit of the reader. */
  public boolean isOverLimit() {
    return overLimit;
  }
}
