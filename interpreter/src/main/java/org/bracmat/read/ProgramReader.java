package org.bracmat.read;

import org.bracmat.syntax.Source;
import org.bracmat.syntax.parse.Feed;
import org.bracmat.syntax.parse.Reading;
import org.bracmat.syntax.parse.StatementReader;
import org.bracmat.term.Term;

/** Reads a program as unevaluated terms, one statement at a time. */
public final class ProgramReader {
  private final StatementReader<Term> statements;

  /**
   * Reads a source of bytes from an offset on. Calls and matches remember their place, for
   * backtraces.
   *
   * @param withSpans whether all other terms remember theirs too, for an observer
   */
  public ProgramReader(Source source, int start, boolean withSpans) {
    statements = new StatementReader<>(source, start, new TermBuilder(source, withSpans));
  }

  /** Reads bytes as they come. The terms have no places. */
  public ProgramReader(String name, Feed feed) {
    statements = new StatementReader<>(name, feed, new TermBuilder(null, false));
  }

  /**
   * Reads one expression that is part of the implementation, such as a predefined function.
   *
   * @throws IllegalArgumentException unless the bytes are one well-formed statement
   */
  public static Term expression(String bytes) {
    return expression(Source.ofBytes("built-in", bytes), false);
  }

  /** As {@link #expression(String)}. Its terms remember their places all, or not at all. */
  public static Term expression(Source source, boolean withSpans) {
    var builder = new TermBuilder(withSpans ? source : null, withSpans);
    Reading<Term> reading = new StatementReader<>(source, 0, builder).next();
    if (!reading.last() || reading.fault() != null || reading.malformedBytes() > 0) {
      throw new IllegalArgumentException("not one expression: " + source.text());
    }
    return reading.tree();
  }

  /** Reads the next statement. There is none after one that is {@link Reading#last}. */
  public Reading<Term> next() {
    return statements.next();
  }
}
