package org.bracmat.syntax;

import java.util.List;

/** An atom with its prefixes, or the nil that stands for a missing operand. */
public final class Word implements Expression {
  private final int prefixes;
  private final String text;
  private final int start;
  private final int textStart;
  private final int end;

  public Word(int prefixes, String text, int start, int textStart, int end) {
    this.prefixes = prefixes;
    this.text = text;
    this.start = start;
    this.textStart = textStart;
    this.end = end;
  }

  /** Returns the {@link Prefixes} of the word's own run. */
  public int prefixes() {
    return prefixes;
  }

  /** Returns the atom's text, with quotes, escapes and comments resolved. */
  public String text() {
    return text;
  }

  /** Returns the offset at which the prefix run ends and the text, with its quotes, begins. */
  public int textStart() {
    return textStart;
  }

  /** Tells whether nothing is written here, as on the right of {@code f$}. */
  public boolean isMissing() {
    return start == end;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public int end() {
    return end;
  }

  @Override
  public List<Expression> children() {
    return List.of();
  }
}
