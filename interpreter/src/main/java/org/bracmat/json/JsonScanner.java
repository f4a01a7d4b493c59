package org.bracmat.json;

import static org.bracmat.data.Document.END;

import org.bracmat.data.Document;
import org.bracmat.syntax.Prefixes;
import org.bracmat.term.Atom;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.bracmat.text.ByteStringBuilder;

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
  private final ByteStringBuilder built = new ByteStringBuilder();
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
    built.clear();
    built.append(bytes, start, at);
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
      built.append(bytes, plain, at);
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
      built.appendCodePoint(character);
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
    built.clear();
    if (peek() == '0') {
      at++;
    } else {
      significantDigits(sign == 0 ? "a value" : "a digit");
    }
    int decimals = 0;
    if (bytes[at] == '.') {
      at++;
      decimals = significantDigits("a digit");
    }
    int exponent = bytes[at] == 'e' || bytes[at] == 'E' ? exponent() : 0;
    if (built.length() == 0) {
      return SmallInt.withMagnitude(0, sign);
    }
    if (Math.abs(exponent) > MAX_EXPONENT) {
      throw overLimit("an exponent may be at most " + MAX_EXPONENT + " in size");
    }
    if (exponent < decimals) {
      built.append('/').append('1');
    }
    for (int zeros = Math.abs(exponent - decimals); zeros > 0; zeros--) {
      built.append('0');
    }
    return Numeral.parse(built.toString(), sign);
  }

  /** Appends the digits that come next, but for leading zeros, and says how many there were. */
  private int significantDigits(String expectation) throws JsonException {
    int start = skipDigits(expectation);
    int first = start;
    while (built.length() == 0 && first < at && bytes[first] == '0') {
      first++;
    }
    built.append(bytes, first, at);
    return at - start;
  }

  /** Any size past the limit is given as just past it. */
  private int exponent() throws JsonException {
    byte sign = bytes[++at];
    if (sign == '-' || sign == '+') {
      at++;
    }
    int size = 0;
    for (int i = skipDigits("a digit"); i < at; i++) {
      size = Math.min(10 * size + (bytes[i] - '0'), MAX_EXPONENT + 1);
    }
    return sign == '-' ? -size : size;
  }

  /** Gives the place of the first. */
  private int skipDigits(String expectation) throws JsonException {
    int start = at;
    while (bytes[at] >= '0' && bytes[at] <= '9') {
      at++;
    }
    if (at == start) {
      throw expected(expectation);
    }
    return start;
  }
}
