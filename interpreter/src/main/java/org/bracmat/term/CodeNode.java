package org.bracmat.term;

import org.bracmat.syntax.Span;
import org.jspecify.annotations.Nullable;

/**
 * A node that may run as code, and so has room for its place and its prepared forms. Every
 * unfinished node is one; data does without these fields.
 */
public sealed class CodeNode extends Node permits Cell {
  private final @Nullable Span span;
  private @Nullable Object prepared;

  CodeNode(int bits, Term left, Term right, @Nullable Span span) {
    super(bits, left, right);
    this.span = span;
  }

  @Override
  public final @Nullable Span span() {
    return span;
  }

  /** The evaluator's cache. It is not part of the value, and a copy starts without it. */
  public final @Nullable Object prepared() {
    return prepared;
  }

  public final void keepPrepared(Object prepared) {
    this.prepared = prepared;
  }
}
