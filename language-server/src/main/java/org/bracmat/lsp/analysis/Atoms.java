package org.bracmat.lsp.analysis;

import org.bracmat.syntax.Prefixes;

/** Writes a text as an atom. */
public final class Atoms {
  private static final String SIGNS = "=.,|&:+*^'$_();{}\"\\";

  private Atoms() {}

  /** Tells whether a text reads back as itself without quotes. */
  public static boolean isPlain(String text) {
    return !text.isEmpty()
        && Prefixes.of(text.charAt(0)) == 0
        && text.chars().noneMatch(c -> c <= ' ' || SIGNS.indexOf(c) >= 0);
  }

  /** Returns a text as it is to be written, in quotes if need be. */
  public static String spell(String text) {
    return isPlain(text) ? text : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
