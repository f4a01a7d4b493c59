package org.bracmat.syntax.scan;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * The lexer's view of a string: indexed by char, ASCII only, and followed by endless NULs.
 *
 * <p>Input that arrives bit by bit is shown one chunk at a time, with indexes that keep counting.
 */
final class Characters implements CharStream {
  private static final char LAST_ASCII = 127;

  private String chunk;
  private int chunkStart;
  private int index;

  Characters(String text, int start) {
    this.chunk = text;
    this.index = start;
  }

  /** Forgets the present chunk and goes on at the start of the next. */
  void continueWith(String next) {
    chunkStart = size();
    index = chunkStart;
    chunk = next;
  }

  char charAt(int offset) {
    return chunk.charAt(offset - chunkStart);
  }

  String substring(int start, int end) {
    return chunk.substring(start - chunkStart, end - chunkStart);
  }

  @Override
  public int LA(int ahead) {
    int at = index - chunkStart + (ahead > 0 ? ahead - 1 : ahead);
    return at < chunk.length() ? Math.min(chunk.charAt(at), LAST_ASCII) : 0;
  }

  @Override
  public void consume() {
    index++;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public void seek(int index) {
    this.index = index;
  }

  @Override
  public int size() {
    return chunkStart + chunk.length();
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public String getText(Interval interval) {
    return substring(Math.min(interval.a, size()), Math.min(interval.b + 1, size()));
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }
}
