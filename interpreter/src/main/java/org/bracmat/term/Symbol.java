package org.bracmat.term;

import org.bracmat.syntax.Span;

/** An atom that is no number. It can be a view of the tail of a longer text. */
public sealed class Symbol extends Atom {
  public static final Symbol NIL = new Symbol("", 0, 0);

  private String buffer;
  private int offset;

  private Symbol(String buffer, int offset, int flags) {
    super(flags);
    this.buffer = buffer;
    this.offset = offset;
  }

  /** An atom that is no number, whatever its text. */
  public static Symbol raw(String text) {
    return new Symbol(text, 0, 0);
  }

  public static Symbol raw(String text, int flags) {
    return new Symbol(text, 0, flags);
  }

  /** The text from {@code offset} on, sharing its bytes until {@link #text} is called. */
  public static Symbol tail(String buffer, int offset) {
    return new Symbol(buffer, offset, 0);
  }

  @Override
  public final String text() {
    if (offset != 0) {
      buffer = buffer.substring(offset);
      offset = 0;
    }
    return buffer;
  }

  /** A string that holds the text from {@link #offset} to its end. */
  public final String buffer() {
    return buffer;
  }

  public final int offset() {
    return offset;
  }

  public final int length() {
    return buffer.length() - offset;
  }

  @Override
  public final Term at(Span span) {
    return new Placed(text(), flags(), span);
  }

  @Override
  Term copy(int flags) {
    return new Symbol(buffer, offset, flags);
  }

  final boolean hasTextOf(Symbol other) {
    if ((offset | other.offset) == 0) {
      return buffer.equals(other.buffer);
    }
    return length() == other.length() && compareViews(this, other) == 0;
  }

  static int compareViews(Symbol a, Symbol b) {
    int common = Math.min(a.length(), b.length());
    for (int i = 0; i < common; i++) {
      int difference = a.buffer.charAt(a.offset + i) - b.buffer.charAt(b.offset + i);
      if (difference != 0) {
        return difference;
      }
    }
    return a.length() - b.length();
  }

  /** A class of its own, so that only observed runs pay for the field. */
  private static final class Placed extends Symbol {
    private final Span span;

    Placed(String text, int flags, Span span) {
      super(text, 0, flags);
      this.span = span;
    }

    @Override
    public Span span() {
      return span;
    }

    @Override
    Term copy(int flags) {
      return new Placed(text(), flags, span);
    }
  }
}
