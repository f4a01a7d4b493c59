package org.bracmat.print;

/** How a text is spelled so that it reads back (printing.md, section 3). */
public final class Quoting {
  /** The byte that stands for {@code \L} inside a text. */
  static final char LOG = 14;

  /** The byte that stands for {@code \D} inside a text. */
  static final char DERIVATIVE = 15;

  private static final int LONGEST_SHORT_TEXT = 10;
  private static final String QUOTED_AT_START = "!#%-/<>?@[]`~";

  private Quoting() {}

  /** The text with its quotes and escapes. */
  public static String spell(String text, Width width) {
    var spelling = new StringBuilder(text.length() + 2);
    String quote = quoteFor(text, width);
    appendEscaped(spelling.append(quote), text, 0, text.length(), width);
    return spelling.append(quote).toString();
  }

  /** The name of a variable as a listing has it: quoted if need be, but never escaped. */
  public static String spellName(String name, Width width) {
    String quote = quoteFor(name, width);
    return quote + name + quote;
  }

  /** What stands on both sides of the text: a quote, or nothing. */
  static String quoteFor(String text, Width width) {
    if (!text.isEmpty() && QUOTED_AT_START.indexOf(text.charAt(0)) >= 0) {
      return "\"";
    }
    boolean isLong = isLong(text, width);
    for (int i = 0; i < text.length(); i++) {
      if (callsForQuotes(text.charAt(i), isLong)) {
        return "\"";
      }
    }
    return "";
  }

  static void appendEscaped(StringBuilder out, String text, int from, int to, Width width) {
    boolean isLong = isLong(text, width);
    for (int i = from; i < to; i++) {
      char unit = text.charAt(i);
      char escape = escapeOf(unit, isLong);
      if (escape == 0) {
        out.append(unit);
      } else {
        out.append('\\').append(escape);
      }
    }
  }

  private static boolean isLong(String text, Width width) {
    return width != Width.FLAT && text.length() > LONGEST_SHORT_TEXT;
  }

  private static boolean callsForQuotes(char unit, boolean inLongText) {
    return switch (unit) {
      case ' ', LOG, DERIVATIVE, '$', '&', '\'', '(', ')', '*', '+', ',', '.' -> true;
      case ':', ';', '=', '\\', '^', '_', '{', '|', '}' -> true;
      case '\t', '\n' -> inLongText;
      default -> false;
    };
  }

  /** What follows the backslash; 0 for a byte that is written as it is. */
  private static char escapeOf(char unit, boolean inLongText) {
    return switch (unit) {
      case '"', '\\' -> unit;
      case '\007' -> 'a';
      case '\b' -> 'b';
      case '\013' -> 'v';
      case '\f' -> 'f';
      case '\r' -> 'r';
      case LOG -> 'L';
      case DERIVATIVE -> 'D';
      case '\t' -> inLongText ? 0 : 't';
      case '\n' -> inLongText ? 0 : 'n';
      default -> 0;
    };
  }
}
