package org.bracmat.ufp;

import org.bracmat.print.Printer;
import org.bracmat.syntax.Span;
import org.bracmat.term.Term;

/** Code that does not compile, arguments that do not fit, or an error in a run. */
final class UfpError extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int EXCERPT_BYTES = 60;

  UfpError(String message) {
    super(message, null, false, false);
  }

  /** An error that shows the term at fault, and its place if that is known. */
  static UfpError at(Term culprit, String message) {
    Span place = culprit.span();
    String shown = message + ": " + Printer.excerpt(culprit, EXCERPT_BYTES);
    return new UfpError(place == null ? shown : shown + " (" + place + ")");
  }
}
