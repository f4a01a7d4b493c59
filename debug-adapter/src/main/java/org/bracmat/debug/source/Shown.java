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
    String text = Utf8.decode(Printer.excerpt(term, limit));
    return text.isEmpty() ? "\"\"" : printable(text);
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
    return printable(Utf8.decode(bytes));
  }

  /** Where to cut bytes off so that no character is split: near the wish, and not past the end. */
  public static int wholeCharacters(String bytes, int wish, int end) {
    int cut = Math.min(wish, end);
    while (cut < end && cut < wish + Utf8.LONGEST && Utf8.isContinuation(bytes.charAt(cut))) {
      cut++;
    }
    return cut;
  }

  /** Keeps the program's control characters from acting on a terminal. */
  private static String printable(String text) {
    var shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      shown.append(Character.isISOControl(c) ? String.format("\\x%02X", (int) c) : c);
    }
    return shown.toString();
  }
}
