package org.bracmat.syntax;

/** A stretch of a source, from the char at {@code start} up to but not including {@code end}. */
public record Span(Source source, int start, int end) {
  /** Returns the chars of the source that this span covers. */
  public String text() {
    return source.text().substring(start, end);
  }

  /** Returns the line on which this span starts, counted from 1. */
  public int line() {
    return source.line(start);
  }

  /** Returns the column in which this span starts, counted in characters from 1. */
  public int column() {
    return source.column(start);
  }

  /** Returns {@code name:line:column}. */
  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
