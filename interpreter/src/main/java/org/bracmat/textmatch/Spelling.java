package org.bracmat.textmatch;

import org.bracmat.term.Numeral;

/** What kind of numeral a piece of text is (section 2). */
enum Spelling {
  RATIONAL,
  FLOAT,
  /** No numeral yet, but more bytes can make it one. */
  UNFINISHED,
  HOPELESS;

  static Spelling of(String bytes, int from, int to) {
    int first = from < to && bytes.charAt(from) == '-' ? from + 1 : from;
    if (first == to) {
      return UNFINISHED;
    }
    int end = Numeral.digitsEnd(bytes, first, to);
    if (end == first || (bytes.charAt(first) == '0' && end > first + 1)) {
      return HOPELESS;
    }
    if (end == to) {
      return RATIONAL;
    }
    if (bytes.charAt(end) == '/') {
      return end + 1 == to
          ? UNFINISHED
          : Numeral.isSpelledBy(bytes, first, to) ? RATIONAL : HOPELESS;
    }
    if (bytes.charAt(end) == '.') {
      end = Numeral.digitsEnd(bytes, end + 1, to);
    }
    return end == to || isExponent(bytes, end, to) ? FLOAT : HOPELESS;
  }

  private static boolean isExponent(String bytes, int from, int to) {
    if (bytes.charAt(from) != 'e' && bytes.charAt(from) != 'E') {
      return false;
    }
    int digits = from + 1;
    if (digits < to && (bytes.charAt(digits) == '+' || bytes.charAt(digits) == '-')) {
      digits++;
    }
    return digits < to && Numeral.digitsEnd(bytes, digits, to) == to;
  }
}
