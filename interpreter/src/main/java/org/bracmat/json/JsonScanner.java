package org.bracmat.json;

import static org.bracmat.read.Document.END;

import org.bracmat.read.Document;
import org.bracmat.syntax.Prefixes;
import org.bracmat.term.Atom;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;

/** Reads the tokens of JSON, and makes atoms of strings, numbers and literals. */
final class JsonScanner {
  /** Numbers are exact, so an exponent stands for that many digits. */
  static final int MAX_EXPONENT = 100_000;

  /** The letters of the short escapes, and what they stand for. */
  static final String ESCAPES = "\"\\bfnrt";

  static final String ESCAPED = "\"\\\b\f\n\r\t";

  private static final int HEX_DIGITS = 4;

  private final String text;
  private final byte[] bytes;
  private final Document.Memo atoms;
  private final StringBuilder built = new StringBuilder();
  private int at;

  JsonScanner(Document document) {
    this.text = document.text();
    this.bytes = document.bytes();
    this.atoms = document.new Memo();
  }

  /** Skips white space, and gives the byte that follows. */
  byte peek() {
    byte next = bytes[at];
    while (next == ' ' || next == '\n' || next == '\t' || next == '\r') {
      next = bytes[++at];
    }
    return next;
  }

  /** Skips this sign if it comes next. */
  boolean accept(char sign) {
    if (peek() != sign) {
      return false;
    }
    at++;
    return true;
  }

  JsonException expected(String what) {
    return new JsonException("expected " + what, at, false);
  }

  JsonException overLimit(String message) {
    return new JsonException(message, at, true);
  }

  Term literal(String word) throws JsonException {
    if (!text.startsWith(word, at)) {
      throw expected("a value");
    }
    int slot = atoms.slot(at, at + word.length());
    at += word.length();
    Term known = atoms.get(slot);
    return known != null ? known : atoms.keep(slot, Atom.quoted(word));
  }

  /** The contents of the string that comes next. */
  Term string() throws JsonException {
    if (!accept('"')) {
      throw expected("a string");
    }
    int start = at;
    skipPlain();
    if (bytes[at] != '"') {
      return Atom.quoted(unescaped(start));
    }
    int end = at++;
    int slot = atoms.slot(start, end);
    Term known = atoms.get(slot);
    return known != null ? known : atoms.keep(slot, Atom.quoted(text.substring(start, end)));
  }

  private void skipPlain() {
    byte[] source = bytes;
    int end = at;
    for (byte unit; (unit = source[end]) != '"' && unit != '\\' && (unit >= ' ' || unit < 0); ) {
      end++;
    }
    at = end;
  }

  private String unescaped(int start) throws JsonException {
    built.setLength(0);
    built.append(text, start, at);
    while (bytes[at] != '"') {
      if (bytes[at] == '\\') {
        escape();
      } else if (ESCAPED.indexOf(bytes[at]) >= 0) {
        built.append((char) bytes[at++]);
      } else {
        throw expected(bytes[at] == END ? "the end of the string" : "no control character");
      }
      int plain = at;
      skipPlain();
      built.append(text, plain, at);
    }
    at++;
    return built.toString();
  }

  private void escape() throws JsonException {
    byte letter = bytes[++at];
    if (letter == 'u') {
      unicodeEscape();
      return;
    }
    int known = ESCAPES.indexOf(letter);
    if (known < 0 && letter != '/') {
      throw expected("one of \" \\ / b f n r t u after the backslash");
    }
    built.append(known < 0 ? '/' : ESCAPED.charAt(known));
    at++;
  }

  private void unicodeEscape() throws JsonException {
    at++;
    char first = codeUnit();
    int character = first;
    if (Character.isHighSurrogate(first) && text.startsWith("\\u", at)) {
      int afterFirst = at;
      at += 2;
      char second = codeUnit();
      if (Character.isLowSurrogate(second)) {
        character = Character.toCodePoint(first, second);
      } else {
        at = afterFirst;
      }
    }
    if (character != 0) {
      Utf8.append(built, character);
    }
  }

  private char codeUnit() throws JsonException {
    int unit = 0;
    for (int i = 0; i < HEX_DIGITS; i++, at++) {
      int digit = Character.digit(bytes[at], 16);
      if (digit < 0) {
        throw expected("four hexadecimal digits");
      }
      unit = 16 * unit + digit;
    }
    return (char) unit;
  }

  /** The number that comes next: exact, and with a power of ten as its denominator. */
  Term number() throws JsonException {
    int sign = accept('-') ? Prefixes.MINUS : 0;
    boolean belowOne = peek() == '0';
    String digits = belowOne ? "" : digits(sign == 0 ? "a value" : "a digit");
    if (belowOne) {
      at++;
    }
    int decimals = 0;
    if (bytes[at] == '.') {
      at++;
      String fraction = digits("a digit");
      decimals = fraction.length();
      digits = belowOne ? withoutLeadingZeros(fraction) : digits.concat(fraction);
    }
    int exponent = bytes[at] == 'e' || bytes[at] == 'E' ? exponent() : 0;
    if (digits.isEmpty()) {
      return SmallInt.withMagnitude(0, sign);
    }
    if (Math.abs(exponent) > MAX_EXPONENT) {
      throw overLimit("an exponent may be at most " + MAX_EXPONENT + " in size");
    }
    return Numeral.parse(scaled(digits, exponent - decimals), sign);
  }

  private static String scaled(String digits, int power) {
    if (power == 0) {
      return digits;
    }
    return power > 0 ? digits + "0".repeat(power) : digits + "/1" + "0".repeat(-power);
  }

  /** Any size past the limit is given as just past it. */
  private int exponent() throws JsonException {
    byte sign = bytes[++at];
    if (sign == '-' || sign == '+') {
      at++;
    }
    String digits = digits("a digit");
    int size = 0;
    for (int i = 0; i < digits.length(); i++) {
      size = Math.min(10 * size + (digits.charAt(i) - '0'), MAX_EXPONENT + 1);
    }
    return sign == '-' ? -size : size;
  }

  private String digits(String expectation) throws JsonException {
    int start = at;
    at = Numeral.digitsEnd(text, start, text.length());
    if (at == start) {
      throw expected(expectation);
    }
    return text.substring(start, at);
  }

  private static String withoutLeadingZeros(String digits) {
    int zeros = 0;
    while (zeros < digits.length() && digits.charAt(zeros) == '0') {
      zeros++;
    }
    return digits.substring(zeros);
  }
}
