package org.bracmat.syntax.recovery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Guesses where a comment lost a brace: comments tend to fill a line or whole paragraphs. */
final class BraceFinder {
  private static final int PARAGRAPHS = 4;

  private BraceFinder() {}

  /** Returns the guesses, the likeliest first. */
  static List<Slip> guesses(Outline outline) {
    List<Slip> guesses = new ArrayList<>();
    if (!outline.strayBraces.isEmpty()) {
      addOpenings(outline, outline.strayBraces.get(0), guesses);
    }
    if (outline.unpairedQuotesAndBraces() > 0) {
      // A comment that lost its end may have found another, such as a "}" in quotes.
      outline.comments.stream()
          .filter(comment -> !comment.closed() || outline.codeLines(comment) > 0)
          .max(Comparator.comparingInt(comment -> comment.end() - comment.start()))
          .ifPresent(comment -> addClosings(outline, comment.start(), guesses));
    }
    return guesses;
  }

  private static void addOpenings(Outline outline, int close, List<Slip> guesses) {
    guesses.add(new Slip(Slip.Kind.SURPLUS_BRACE, close, close));
    int line = outline.lineStart(close);
    guesses.add(new Slip(Slip.Kind.LOST_OPEN_BRACE, close, line));
    int paragraphs = 0;
    while (line > outline.start && paragraphs < PARAGRAPHS) {
      int above = outline.lineStart(line - (outline.text.startsWith("\r\n", line - 2) ? 2 : 1));
      if (outline.isBlankFrom(above) && !outline.isBlankFrom(line)) {
        guesses.add(new Slip(Slip.Kind.LOST_OPEN_BRACE, close, line));
        paragraphs++;
      }
      line = above;
    }
    if (paragraphs < PARAGRAPHS) {
      guesses.add(new Slip(Slip.Kind.LOST_OPEN_BRACE, close, outline.start));
    }
  }

  private static void addClosings(Outline outline, int open, List<Slip> guesses) {
    guesses.add(new Slip(Slip.Kind.LOST_CLOSE_BRACE, open, outline.lineEnd(open)));
    int line = outline.nextLineStart(open);
    int paragraphs = 0;
    while (line < outline.text.length() && paragraphs < PARAGRAPHS) {
      int below = outline.nextLineStart(line);
      if (!outline.isBlankFrom(line) && outline.isBlankFrom(below)) {
        guesses.add(new Slip(Slip.Kind.LOST_CLOSE_BRACE, open, outline.lineEnd(line)));
        paragraphs++;
      }
      line = below;
    }
  }
}
