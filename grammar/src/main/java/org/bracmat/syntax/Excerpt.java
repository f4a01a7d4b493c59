package org.bracmat.syntax;

/** Shows a place in a source on a terminal. */
public final class Excerpt {
  /** How many characters are shown on either side of the place. */
  private static final int REACH = 80;

  private static final String CUT = "...";

  private Excerpt() {}

  /**
   * Returns the line on which a span starts and a line with a caret under it, each ending in LF.
   */
  public static String of(Span span) {
    Source source = span.source();
    int line = span.line();
    String before = source.readable(source.lineStart(line), span.start());
    String after = source.readable(span.start(), Math.max(span.start(), source.lineEnd(line)));
    if (before.codePointCount(0, before.length()) > REACH) {
      before = CUT + before.substring(before.offsetByCodePoints(before.length(), -REACH));
    }
    if (after.codePointCount(0, after.length()) > REACH) {
      after = after.substring(0, after.offsetByCodePoints(0, REACH)) + CUT;
    }
    StringBuilder excerpt = new StringBuilder();
    (before + after).codePoints().forEach(c -> excerpt.appendCodePoint(printable(c)));
    excerpt.append('\n');
    before.codePoints().forEach(c -> excerpt.append(blankAsWideAs(c)));
    return excerpt.append("^\n").toString();
  }

  /** Keeps the program's control characters from acting on the terminal. */
  private static int printable(int c) {
    return Character.isISOControl(c) && c != '\t' ? ' ' : c;
  }

  private static String blankAsWideAs(int c) {
    if (c == '\t') {
      return "\t";
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return "";
    }
    return isWide(c) ? "  " : " ";
  }

  /** Tells whether terminals give a character two cells: East Asian scripts and emoji. */
  private static boolean isWide(int c) {
    return Character.isIdeographic(c)
        || (c >= 0x3000 && c <= 0x30FF)
        || (c >= 0xAC00 && c <= 0xD7A3)
        || (c >= 0xFF01 && c <= 0xFF60)
        || (c >= 0x1F300 && c <= 0x1FAFF);
  }
}
