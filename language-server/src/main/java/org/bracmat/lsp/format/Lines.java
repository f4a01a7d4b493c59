package org.bracmat.lsp.format;

/** The line ends of a text: where they are, and how new ones are written. */
final class Lines {
  private final String text;
  private final String lineEnd;
  private final boolean trims;

  Lines(String text, boolean trims) {
    this.text = text;
    this.lineEnd = commonestLineEnd(text);
    this.trims = trims;
  }

  /** White space, which has line feeds for line ends, as it is written in this text. */
  String spell(String space) {
    int lastLineFeed = space.lastIndexOf('\n');
    if (lastLineFeed < 0) {
      return space;
    }
    String ends = space.substring(0, lastLineFeed + 1);
    return (trims ? ends.replace(" ", "") : ends).replace("\n", lineEnd)
        + space.substring(lastLineFeed + 1);
  }

  boolean trims() {
    return trims;
  }

  /** Whether an editor would leave the line feeds in this string as they are. */
  boolean areSafeIn(String string) {
    return string.indexOf('\n') < 0
        || (lineEnd.equals("\n")
            && !(trims && (string.contains(" \n") || string.contains("\t\n"))));
  }

  /** The most line ends in a stretch that have only white space between them. */
  int endsInARow(int from, int to) {
    int most = 0;
    int inARow = 0;
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
        most = Math.max(most, ++inARow);
      } else if (c > ' ') {
        inARow = 0;
      }
    }
    return most;
  }

  /** The blanks and tabs directly before an offset. */
  String blanksBefore(int offset) {
    int start = offset;
    while (start > 0 && isBlank(text.charAt(start - 1))) {
      start--;
    }
    return text.substring(start, offset);
  }

  static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  private static String commonestLineEnd(String text) {
    int feeds = 0;
    int returns = 0;
    int pairs = 0;
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == '\n') {
        feeds++;
      } else if (text.charAt(at) == '\r' && text.startsWith("\n", at + 1)) {
        pairs++;
        at++;
      } else if (text.charAt(at) == '\r') {
        returns++;
      }
    }
    if (pairs > 0 && pairs >= feeds && pairs >= returns) {
      return "\r\n";
    }
    return returns > feeds ? "\r" : "\n";
  }
}
