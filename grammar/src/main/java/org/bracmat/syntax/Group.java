package org.bracmat.syntax;

import java.util.List;

/** An expression in parentheses, with the prefixes before them. */
public final class Group implements Expression {
  private final int prefixes;
  private final Expression inner;
  private final int start;
  private final int open;
  private final int close;
  private final int end;

  public Group(int prefixes, Expression inner, int start, int open, int close, int end) {
    this.prefixes = prefixes;
    this.inner = inner;
    this.start = start;
    this.open = open;
    this.close = close;
    this.end = end;
  }

  /** Returns the {@link Prefixes} that this group toggles on its root. A minus is dropped. */
  public int prefixes() {
    return prefixes;
  }

  public Expression inner() {
    return inner;
  }

  /** Returns the offset of the {@code (}, which is where the prefix run ends. */
  public int open() {
    return open;
  }

  /** Returns the offset of the {@code )}, or of the place where it is missing. */
  public int close() {
    return close;
  }

  /** Tells whether the {@code )} is there. */
  public boolean isClosed() {
    return close < end;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public int end() {
    return end;
  }

  @Override
  public List<Expression> children() {
    return List.of(inner);
  }
}
