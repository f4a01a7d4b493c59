package org.bracmat.debug.source;

import org.bracmat.syntax.Source;
import org.bracmat.syntax.Span;

/** A span as an editor counts it: from 1, with columns in UTF-16 units. The end is exclusive. */
public record Range(int line, int column, int endLine, int endColumn) {
  public static Range of(Span span) {
    Source source = span.source();
    return new Range(
        source.line(span.start()),
        column(source, span.start()),
        source.line(span.end()),
        column(source, span.end()));
  }

  private static int column(Source source, int offset) {
    return source.readable(source.lineStart(source.line(offset)), offset).length() + 1;
  }
}
