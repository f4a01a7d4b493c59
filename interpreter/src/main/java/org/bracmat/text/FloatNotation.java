package org.bracmat.text;

import java.util.Locale;

/** Floating-point numbers as C writes them, in decimal or in hexadecimal. */
public final class FloatNotation {
  private FloatNotation() {}

  /** Whether the text is a floating-point numeral or an integer (syntax.md, section 6). */
  public static boolean isNumeral(String text) {
    int start = afterSign(text, 0);
    if (!hasDigit(text, start, 10) || (text.startsWith("0") && hasDigit(text, 1, 10))) {
      return false;
    }
    return isMagnitude(text, start);
  }

  /** Whether C's {@code strtod} takes the whole text. */
  public static boolean isNumber(String text) {
    int start = afterSign(text, afterSpace(text));
    return isMagnitude(text, start) || isInfinity(text, start) || isNaN(text, start);
  }

  /** The value of a text that {@link #isNumber}. */
  public static double value(String text) {
    int signAt = afterSpace(text);
    int start = afterSign(text, signAt);
    double magnitude;
    if (isNaN(text, start)) {
      magnitude = Double.NaN;
    } else if (isInfinity(text, start)) {
      magnitude = Double.POSITIVE_INFINITY;
    } else {
      String digits = text.substring(start).toLowerCase(Locale.ROOT);
      boolean lacksExponent = digits.startsWith("0x") && digits.indexOf('p') < 0;
      magnitude = Double.parseDouble(lacksExponent ? digits + "p0" : digits);
    }
    return text.charAt(signAt) == '-' ? -magnitude : magnitude;
  }

  private static boolean isMagnitude(String text, int start) {
    boolean hexadecimal = text.regionMatches(true, start, "0x", 0, 2);
    int radix = hexadecimal ? 16 : 10;
    int first = hexadecimal ? start + 2 : start;
    int point = afterDigits(text, first, radix);
    int end = text.startsWith(".", point) ? afterDigits(text, point + 1, radix) : point;
    if (point == first && end <= point + 1) {
      return false;
    }
    if (!text.regionMatches(true, end, hexadecimal ? "p" : "e", 0, 1)) {
      return end == text.length();
    }
    int exponent = afterSign(text, end + 1);
    return hasDigit(text, exponent, 10) && afterDigits(text, exponent, 10) == text.length();
  }

  private static boolean isInfinity(String text, int start) {
    String word = text.substring(start);
    return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
  }

  private static boolean isNaN(String text, int start) {
    return text.substring(start).equalsIgnoreCase("nan");
  }

  /** Where the white space ends that C skips before any number. */
  public static int afterSpace(String text) {
    int at = 0;
    while (at < text.length() && " \t\n\013\f\r".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  /** The place after the sign that stands there, if one does. */
  public static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int afterDigits(String text, int from, int radix) {
    int at = from;
    while (hasDigit(text, at, radix)) {
      at++;
    }
    return at;
  }

  private static boolean hasDigit(String text, int at, int radix) {
    return at < text.length() && Character.digit(text.charAt(at), radix) >= 0;
  }
}
