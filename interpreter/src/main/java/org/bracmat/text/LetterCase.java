package org.bracmat.text;

/**
 * Converts byte strings to one case: as UTF-8, and from the first malformed sequence as Latin-1.
 */
public enum LetterCase {
  LOWER,
  UPPER;

  private static final int LAST_LATIN_1 = 0xFF;

  public String convert(String bytes) {
    var converted = new StringBuilder(bytes.length());
    int at = 0;
    while (at < bytes.length()) {
      int length = Utf8.sequenceLength(bytes, at);
      if (length == 0) {
        break;
      }
      Utf8.append(converted, convert(Utf8.codePoint(bytes, at, length)));
      at += length;
    }
    for (; at < bytes.length(); at++) {
      int character = convert(bytes.charAt(at));
      converted.append(character <= LAST_LATIN_1 ? (char) character : bytes.charAt(at));
    }
    return converted.toString();
  }

  private int convert(int codePoint) {
    return this == LOWER ? Unicode.toLower(codePoint) : Unicode.toUpper(codePoint);
  }
}
