package org.bracmat.markup;

/** The classes of bytes that markup knows. Those above 127 are negative. */
final class Ascii {
  /** Marks an unknown reference in decoded text, and is doubled to stand for itself. */
  static final char DEL = 127;

  private static final String BLANKS = " \t\n\r\f";

  private Ascii() {}

  static boolean isBlank(int unit) {
    return unit == ' ' || (unit < ' ' && BLANKS.indexOf(unit) >= 0);
  }

  static boolean startsName(int unit) {
    return (unit >= 'a' && unit <= 'z')
        || (unit >= 'A' && unit <= 'Z')
        || unit == '_'
        || unit == ':'
        || unit < 0;
  }

  static boolean continuesName(int unit) {
    return startsName(unit) || (unit >= '0' && unit <= '9') || unit == '-' || unit == '.';
  }

  /** Whether the text has this lower-case word at that place, in any case. */
  static boolean hasWordAt(String text, int at, String word) {
    return text.regionMatches(true, at, word, 0, word.length());
  }

  /** Where the first byte that is no blank stands, from {@code from} on. */
  static int skipBlanks(byte[] bytes, int from) {
    int at = from;
    while (isBlank(bytes[at])) {
      at++;
    }
    return at;
  }

  /** Where the name that starts at {@code from} ends; there too if none starts there. */
  static int skipName(byte[] bytes, int from) {
    int at = from;
    if (startsName(bytes[at])) {
      do {
        at++;
      } while (continuesName(bytes[at]));
    }
    return at;
  }

  /** The text with one space for each run of blanks. */
  static String collapseBlanks(String text) {
    var collapsed = new StringBuilder(text.length());
    boolean inRun = false;
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      boolean blank = isBlank(unit);
      if (!blank || !inRun) {
        collapsed.append(blank ? ' ' : unit);
      }
      inRun = blank;
    }
    return collapsed.toString();
  }
}
