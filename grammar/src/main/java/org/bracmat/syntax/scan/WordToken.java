package org.bracmat.syntax.scan;

import org.antlr.v4.runtime.CommonToken;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.antlr.BracmatLexer;
import org.jspecify.annotations.Nullable;

/** A word, put together from the signs, texts, escapes and quoted pieces that the lexer finds. */
public final class WordToken extends CommonToken {
  private static final long serialVersionUID = 1;

  private int run;
  private int runLength;
  private int textStart;

  // Nearly every word is one piece, which needs no buffer.
  private String firstPiece = "";
  private @Nullable StringBuilder pieces;

  public WordToken(int start) {
    super(BracmatLexer.WORD);
    this.start = start;
    this.textStart = start;
  }

  /** Adds a prefix character, which ends just before the offset {@code end}. */
  void addPrefix(char sign, int end) {
    run = Prefixes.extend(run, Prefixes.of(sign));
    runLength++;
    textStart = end;
  }

  void addText(String piece) {
    if (firstPiece.isEmpty()) {
      firstPiece = piece;
      return;
    }
    if (pieces == null) {
      pieces = new StringBuilder(firstPiece);
    }
    pieces.append(piece);
  }

  boolean hasText() {
    return !firstPiece.isEmpty();
  }

  /** Tells whether the word is nothing but empty quoted pieces. */
  public boolean isVoid() {
    return runLength == 0 && !hasText();
  }

  public int prefixes() {
    return Prefixes.markIfNegating(run);
  }

  /** Returns the number of prefix characters as written. */
  public int runLength() {
    return runLength;
  }

  public int textStart() {
    return textStart;
  }

  @Override
  public String getText() {
    return pieces == null ? firstPiece : pieces.toString();
  }
}
