package org.bracmat.term;

import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Span;
import org.jspecify.annotations.Nullable;

/**
 * An {@code =} node: a name on the left, and on the right contents that can be replaced in place. A
 * copy is an ordinary cell, without attachment and not mortal.
 */
public final class Cell extends CodeNode {
  private @Nullable Attachment attachment;
  private boolean mortal;

  Cell(int bits, Term name, Term contents, @Nullable Span span) {
    super(bits, name, contents, span);
  }

  /** The state of a built-in object, such as a hash table. */
  public interface Attachment {}

  /** A finished cell with an empty name. */
  public static Cell object(Term contents) {
    return new Cell(bits(Operator.EQUALS, 0), Symbol.NIL, contents, null);
  }

  /** A built-in object, which prints as {@code =kind}. */
  public static Cell builtIn(String kind, Attachment attachment) {
    Cell cell = object(Symbol.raw(kind));
    cell.attachment = attachment;
    return cell;
  }

  /** Programs go through the machine, which tells those who watch. */
  public void replaceContents(Term contents) {
    right = contents;
  }

  public @Nullable Attachment attachment() {
    return attachment;
  }

  /** Whether {@code new$} made it, so that its method {@code die} runs when it is let go. */
  public boolean isMortal() {
    return mortal;
  }

  public void setMortal(boolean mortal) {
    this.mortal = mortal;
  }
}
