package org.bracmat.compare;

/** A source of random inputs for a {@link Comparison}. */
interface Generator {
  /**
   * One expression, balanced and without a {@code ;} outside quotes. It may print, and may assign
   * any variable but the predefined ones. It reads no input and writes no file.
   */
  String next(Dice dice);

  /**
   * Whether a listed defect of the original explains why these answers differ. Keep such a rule
   * narrow, and name the defect.
   */
  default boolean excuses(String input, String original, String ours) {
    return false;
  }

  /** An expression for the atom with these bytes, one to a char. */
  static String atom(String bytes) {
    var pieces = new StringBuilder("str$(\"");
    for (int i = 0; i < bytes.length(); i++) {
      char unit = bytes.charAt(i);
      if (unit < ' ' || unit > '~') {
        pieces.append("\" chr$").append((int) unit).append(" \"");
      } else {
        pieces.append(unit == '"' || unit == '\\' ? "\\" : "").append(unit);
      }
    }
    return pieces.append("\")").toString();
  }
}
