package org.bracmat.lsp.analysis;

/** What an {@link Occurrence} does with its name. */
public enum Access {
  /** In a list of locals. */
  DECLARE,
  /** Left of {@code =}. */
  DEFINE,
  READ,
  WRITE,
  CALL,
  /** A bare atom: data, though a program can come to use it as a name. */
  MENTION;

  public boolean assigns() {
    return this == DEFINE || this == WRITE;
  }
}
