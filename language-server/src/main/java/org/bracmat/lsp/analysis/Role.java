package org.bracmat.lsp.analysis;

/** What an expression is for. The same text means other things in other roles. */
public enum Role {
  CODE,
  TREE_PATTERN,
  STRING_PATTERN,
  /** A stored expression with nothing in it to evaluate or to bind. */
  DATA,
  /** The list before the dot of a function. */
  LOCALS;

  public boolean isPattern() {
    return this == TREE_PATTERN || this == STRING_PATTERN;
  }
}
