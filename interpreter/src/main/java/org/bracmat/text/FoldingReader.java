package org.bracmat.text;

/**
 * Reads the characters of a byte string in lower case: as UTF-8, and from the first malformed
 * sequence on as Latin-1.
 */
public final class FoldingReader {
  private final String bytes;
  private int at;
  private boolean latin1;

  public FoldingReader(String bytes, int from) {
    this.bytes = bytes;
    this.at = from;
  }

  /** Orders two texts without regard to case. */
  public static int compare(String a, String b) {
    var first = new FoldingReader(a, 0);
    var second = new FoldingReader(b, 0);
    while (first.hasNext() && second.hasNext()) {
      int order = Integer.compare(first.next(), second.next());
      if (order != 0) {
        return order;
      }
    }
    return Boolean.compare(first.hasNext(), second.hasNext());
  }

  public boolean hasNext() {
    return at < bytes.length();
  }

  /** Where the next character starts. */
  public int offset() {
    return at;
  }

  public int next() {
    int length = latin1 ? 0 : Utf8.sequenceLength(bytes, at);
    if (length == 0) {
      latin1 = true;
      length = 1;
    }
    int character = Utf8.codePoint(bytes, at, length);
    at += length;
    return Unicode.toLower(character);
  }
}
