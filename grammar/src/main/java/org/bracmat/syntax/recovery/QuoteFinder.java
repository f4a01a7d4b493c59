package org.bracmat.syntax.recovery;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.recovery.Outline.Stretch;

/**
 * Guesses where a quote was lost.
 *
 * <p>After a lost quote, code is read as text and text as code, so the quote that ends up without a
 * partner is the last of the file. The slip is where the quoted pieces begin to look inside out:
 * running over lines, or touching letters on the outside.
 */
final class QuoteFinder {
  private static final String DELIMITERS = "=.,|&:+*^'$_();{}";

  /** How many pieces before the first odd one may be to blame, as they can look fine by chance. */
  private static final int LOOK_BACK = 4;

  private final Outline outline;
  private final String text;

  QuoteFinder(Outline outline) {
    this.outline = outline;
    this.text = outline.text;
  }

  /** Says how inside out the quoted pieces look, all told. */
  int oddness() {
    return outline.quotedPieces.stream().mapToInt(piece -> Math.max(0, oddness(piece))).sum();
  }

  /** Returns the guesses, the likeliest first. They are the start of the oddest run of pieces. */
  List<Slip> guesses() {
    List<Stretch> pieces = outline.quotedPieces;
    int runStart = 0;
    int run = 0;
    int oddestStart = -1;
    int oddest = 2;
    for (int i = 0; i < pieces.size(); i++) {
      if (run <= 0) {
        runStart = i;
        run = 0;
      }
      run += oddness(pieces.get(i));
      if (run > oddest) {
        oddest = run;
        oddestStart = runStart;
      }
    }
    List<Slip> guesses = new ArrayList<>();
    if (oddestStart >= 0) {
      int firstOdd = oddestStart;
      while (firstOdd + 1 < pieces.size() && oddness(pieces.get(firstOdd)) <= 1) {
        firstOdd++;
      }
      for (int i = firstOdd; i >= Math.max(0, firstOdd - LOOK_BACK); i--) {
        guesses.add(blame(pieces.get(i)));
      }
    }
    return guesses;
  }

  private int oddness(Stretch piece) {
    if (!piece.closed() || isText(piece.start() - 1) || isText(piece.end())) {
      return 3;
    }
    if (!spansLines(piece)) {
      return -1;
    }
    return outline.codeLines(piece) > 0 ? 3 : 1;
  }

  private boolean spansLines(Stretch piece) {
    for (int i = piece.start(); i < piece.end(); i++) {
      if (Outline.isLineEnd(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private Slip blame(Stretch piece) {
    int quote = piece.start();
    boolean looksClosing = isText(quote - 1) && isDelimiter(quote + 1);
    return new Slip(
        Slip.Kind.LOST_QUOTE, quote, looksClosing ? wordStart(quote) : likelyEnd(piece));
  }

  private int wordStart(int offset) {
    int start = offset;
    while (!isDelimiter(start - 1)) {
      start--;
    }
    return start;
  }

  /** Ends a piece before the next one, and before what closes the code on its first line. */
  private int likelyEnd(Stretch piece) {
    int first = piece.start() + 1;
    int end = outline.lineEnd(first);
    if (piece.closed() && piece.end() <= end) {
      end = piece.end() - 1;
      return end > first && isDelimiter(end - 1) ? end - 1 : end;
    }
    while (end > first && (text.charAt(end - 1) <= ' ' || text.charAt(end - 1) == ';')) {
      end--;
    }
    int open = groupsOpenedOnLine(piece.start());
    for (int i = end - 1; i >= first && open > 0; i--) {
      if (text.charAt(i) == ')') {
        end = i;
        open--;
      }
    }
    while (end > first && text.charAt(end - 1) == '\\') {
      end--;
    }
    return end;
  }

  /** Counts the groups open at an offset that should close on its line: not those of "( ". */
  private int groupsOpenedOnLine(int offset) {
    int open = 0;
    for (int i = outline.lineStart(offset); i < offset; i++) {
      if (text.charAt(i) == '(' && text.charAt(i + 1) != ' ') {
        open++;
      } else if (text.charAt(i) == ')' && open > 0) {
        open--;
      }
    }
    return open;
  }

  /** Tells whether a character is neither a delimiter nor a prefix. */
  private boolean isText(int offset) {
    return !isDelimiter(offset) && Prefixes.of(text.charAt(offset)) == 0;
  }

  private boolean isDelimiter(int offset) {
    return offset < outline.start
        || offset >= text.length()
        || text.charAt(offset) <= ' '
        || DELIMITERS.indexOf(text.charAt(offset)) >= 0;
  }
}
