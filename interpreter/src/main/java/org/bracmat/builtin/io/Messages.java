package org.bracmat.builtin.io;

import org.bracmat.print.Printer;
import org.bracmat.syntax.Excerpt;
import org.bracmat.syntax.Span;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/** The form of errors and warnings. These are ordinary text, not bytes. */
public final class Messages {
  private static final int LONGEST_TERM = 120;

  private Messages() {}

  /** A message with its place and the source line, if they are known, ending in a line feed. */
  public static String at(@Nullable Span place, String message) {
    return place == null
        ? "bracmat: " + message + "\n"
        : place + ": " + message + "\n" + Excerpt.of(place);
  }

  /** As much of a term as fits in a message. */
  public static String shown(Term term) {
    return Utf8.decode(Printer.excerpt(term, LONGEST_TERM));
  }
}
