package org.bracmat.debug.source;

import org.bracmat.print.Printer;
import org.bracmat.syntax.Span;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;

/** Terms as one line of text, cut short. The time that this takes does not grow with the term. */
public final class Shown {
  public static final String CUT = "...";

  public static final int LONGEST_VALUE = 200;

  private static final int LONGEST_CODE = 50;

  private Shown() {}

  /** As {@code lst$} writes it. */
  public static String value(Term term) {
    return value(term, LONGEST_VALUE);
  }

  public static String value(Term term, int limit) {
    String bytes = Printer.excerpt(term, limit);
    return bytes.isEmpty() ? "\"\"" : name(bytes);
  }

  /** An atom that is known to have been cut out of UTF-8, if need be within a character. */
  public static String fragment(Term atom) {
    return asUtf8(Printer.excerpt(atom, LONGEST_VALUE));
  }

  /** As it is written, if that is known. */
  public static String code(Term term) {
    Span span = term.span();
    if (span == null) {
      return value(term, LONGEST_CODE);
    }
    int end = wholeCharacters(span.source().text(), span.start() + 8 * LONGEST_CODE, span.end());
    String text = span.source().readable(span.start(), end).replaceAll("\\s+", " ");
    if (text.codePointCount(0, text.length()) > LONGEST_CODE) {
      return printable(text.substring(0, text.offsetByCodePoints(0, LONGEST_CODE))) + CUT;
    }
    return text.isEmpty() ? "()" : printable(text) + (end < span.end() ? CUT : "");
  }

  /** A name, or other bytes that need no quotes. */
  public static String name(String bytes) {
    for (int at = 0; at < bytes.length(); at++) {
      if (Utf8.sequenceLength(bytes, at) > 1) {
        return asUtf8(bytes);
      }
    }
    // It is ASCII or Latin-1.
    return printable(bytes);
  }

  /** Where to cut bytes off so that no character is split: near the wish, and not past the end. */
  public static int wholeCharacters(String bytes, int wish, int end) {
    int cut = Math.min(wish, end);
    while (cut < end && cut < wish + Utf8.LONGEST && Utf8.isContinuation(bytes.charAt(cut))) {
      cut++;
    }
    return cut;
  }

  private static String asUtf8(String bytes) {
    var shown = new StringBuilder();
    for (int at = 0; at < bytes.length(); ) {
      int length = Utf8.sequenceLength(bytes, at);
      shown.append(
          length == 0 ? escaped(bytes.charAt(at)) : Utf8.decode(bytes.substring(at, at + length)));
      at += Math.max(length, 1);
    }
    return printable(shown.toString());
  }

  private static String escaped(char c) {
    return String.format("\\x%02X", (int) c);
  }

  /** Keeps the program's control characters from acting on a terminal. */
  private static String printable(String text) {
    var shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      shown.append(Character.isISOControl(c) ? escaped(c) : c);
    }
    return shown.toString();
  }
}
