package org.bracmat.lsp.protocol;

import org.bracmat.syntax.Source;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Between offsets and the protocol's positions, which count lines from 0 and UTF-16 units. */
final class Positions {
  private Positions() {}

  /** Returns the offset of a position, or the nearest one if there is no such place. */
  static int offset(Source source, Position position) {
    if (position.getLine() >= source.lineCount()) {
      return source.text().length();
    }
    int line = Math.max(position.getLine(), 0) + 1;
    int start = source.lineStart(line);
    return start + Math.min(Math.max(position.getCharacter(), 0), source.lineEnd(line) - start);
  }

  static Position position(Source source, int offset) {
    int line = source.line(offset);
    return new Position(line - 1, offset - source.lineStart(line));
  }

  static Range range(Source source, int start, int end) {
    return new Range(position(source, start), position(source, end));
  }

  static Location location(Source source, int start, int end) {
    return new Location(source.name(), range(source, start, end));
  }
}
