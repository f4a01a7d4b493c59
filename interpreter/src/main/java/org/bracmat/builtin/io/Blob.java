package org.bracmat.builtin.io;

/**
 * Any bytes as the text of an atom, which cannot hold a zero. The first byte is the escape: twice
 * it stands for itself, and before any other byte for a zero.
 */
final class Blob {
  private static final int LAST_BYTE = 255;

  private Blob() {}

  static String decode(String text) {
    var bytes = new StringBuilder(text.length());
    for (int i = 1; i < text.length(); i++) {
      if (text.charAt(i) != text.charAt(0)) {
        bytes.append(text.charAt(i));
      } else if (++i < text.length()) {
        bytes.append(text.charAt(i) == text.charAt(0) ? text.charAt(0) : '\0');
      }
    }
    return bytes.toString();
  }

  static String encode(String bytes) {
    char escape = rarest(bytes);
    var text = new StringBuilder().append(escape);
    for (int i = 0; i < bytes.length(); i++) {
      char c = bytes.charAt(i);
      if (c == 0 || c == escape) {
        text.append(escape);
      }
      text.append(c == 0 ? (char) (escape % LAST_BYTE + 1) : c);
    }
    return text.toString();
  }

  private static char rarest(String bytes) {
    int[] counts = new int[LAST_BYTE + 1];
    for (int i = 0; i < bytes.length(); i++) {
      counts[bytes.charAt(i)]++;
    }
    char rarest = 1;
    for (char c = 2; c <= LAST_BYTE; c++) {
      if (counts[c] < counts[rarest]) {
        rarest = c;
      }
    }
    return rarest;
  }
}
