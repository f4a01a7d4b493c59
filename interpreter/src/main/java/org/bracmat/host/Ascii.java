package org.bracmat.host;

import java.util.HexFormat;

/** ASCII is what passes through the JVM unharmed in every locale. */
final class Ascii {
  private static final char END = 128;

  private Ascii() {}

  static boolean covers(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= END) {
        return false;
      }
    }
    return true;
  }

  /** Escapes, as in a URI, each byte but letters, digits and the signs given. */
  static String percentEncoded(String bytes, String signsKept) {
    var encoded = new StringBuilder();
    for (int i = 0; i < bytes.length(); i++) {
      char c = bytes.charAt(i);
      if ((c < END && Character.isLetterOrDigit(c)) || signsKept.indexOf(c) >= 0) {
        encoded.append(c);
      } else {
        encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
      }
    }
    return encoded.toString();
  }

  /** Escapes, for the {@code printf} command between single quotes, each byte that needs it. */
  static String printfEncoded(String bytes) {
    var encoded = new StringBuilder();
    for (int i = 0; i < bytes.length(); i++) {
      char c = bytes.charAt(i);
      if (c >= END || "'%\\-".indexOf(c) >= 0) {
        encoded.append('\\').append(c >> 6).append((c >> 3) & 7).append(c & 7);
      } else {
        encoded.append(c);
      }
    }
    return encoded.toString();
  }
}
