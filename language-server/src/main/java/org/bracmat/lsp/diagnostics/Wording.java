package org.bracmat.lsp.diagnostics;

import org.bracmat.syntax.Repair;

/** Puts the user's text into messages and fixes. */
final class Wording {
  private static final int LONGEST = 60;

  private Wording() {}

  /** Returns text between backquotes: short, on one line, and harmless to a terminal. */
  static String code(String text) {
    StringBuilder shown = new StringBuilder("`");
    text.codePoints()
        .limit(LONGEST)
        .forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return shown.append(text.codePointCount(0, text.length()) > LONGEST ? "...`" : "`").toString();
  }

  static Repair replace(int start, int end, String replacement) {
    return new Repair("Change to " + code(replacement), start, end, replacement);
  }

  /** Returns a problem that names a replacement for its text, and has that as its fix. */
  static Problem didYouMean(Rule rule, int start, int end, String message, String replacement) {
    return rule.at(
        start,
        end,
        message + "; did you mean " + code(replacement) + "?",
        replace(start, end, replacement));
  }
}
