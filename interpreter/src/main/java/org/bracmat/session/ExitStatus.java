package org.bracmat.session;

import org.bracmat.print.Printer;
import org.bracmat.term.Atom;
import org.bracmat.term.CircularTermError;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.Term;
import org.bracmat.text.FloatNotation;

/** How a process ends. Fatal errors have their own statuses. */
public final class ExitStatus {
  public static final int SUCCESS = 0;
  public static final int FAILURE = 1;

  /** A syntax error, a missing program or a wrong command line. */
  public static final int BAD_INPUT = 2;

  // These two are what a shell reports of a process that the signal has ended.
  public static final int INTERRUPTED = 130;
  public static final int CLOSED_PIPE = 141;

  private ExitStatus() {}

  /** The integer with which the value's text starts, clamped to 64 bits, modulo 256. */
  static int of(Term value) {
    String text = textIfItMayBeNumeric(value);
    int start = FloatNotation.afterSpace(text);
    int digits = FloatNotation.afterSign(text, start);
    int end = Numeral.digitsEnd(text, digits, text.length());
    if (end == digits) {
      return SUCCESS;
    }
    try {
      return (int) (Long.parseLong(text, start, end, 10) & 0xFF);
    } catch (NumberFormatException tooLarge) {
      return (int) ((text.startsWith("-", start) ? Long.MIN_VALUE : Long.MAX_VALUE) & 0xFF);
    }
  }

  /** The value may be a huge document, whose first byte says enough. */
  private static String textIfItMayBeNumeric(Term value) {
    Term first = value;
    while (first instanceof Node node) {
      first = node.left();
    }
    String head = ((Atom) first).text();
    if (!head.isEmpty() && head.charAt(0) > '9') {
      return "";
    }
    try {
      return Printer.str(value);
    } catch (CircularTermError endless) {
      return "";
    }
  }
}
