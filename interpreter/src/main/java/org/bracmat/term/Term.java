package org.bracmat.term;

import static org.bracmat.syntax.Prefixes.FENCE;
import static org.bracmat.syntax.Prefixes.INVERTED;

import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Span;
import org.jspecify.annotations.Nullable;

/**
 * An atom, or an operator with two operands. A failure is an ordinary term with a flag.
 *
 * <p>{@code equals} is identity; {@link TermOrder} compares structure.
 */
public abstract sealed class Term permits Atom, Node {
  static final int OPERATOR_SHIFT = 24;
  static final int FLAG_MASK = (1 << OPERATOR_SHIFT) - 1;

  /** The flags, and above them a node's operator: one word keeps a list node at 24 bytes. */
  final int bits;

  Term(int bits) {
    this.bits = bits;
  }

  /** Its {@link org.bracmat.syntax.Prefixes} and {@link Marks}. */
  public final int flags() {
    return bits & FLAG_MASK;
  }

  /** The prefixes that are printed, the minus too. */
  public final int prefixes() {
    return bits & Marks.PRINTED;
  }

  /** Whether it has any of these flags. */
  public final boolean has(int anyOf) {
    return (bits & anyOf) != 0;
  }

  /** Whether it is a node with this operator. */
  public final boolean is(Operator operator) {
    return bits >>> OPERATOR_SHIFT == operator.ordinal() + 1;
  }

  /** Whether it is the empty atom without prefixes. */
  public final boolean isNil() {
    return !has(Marks.PRINTED) && hasEmptyText();
  }

  /** Whether it is an empty atom, whatever its prefixes. */
  public final boolean hasEmptyText() {
    return this instanceof Symbol symbol && symbol.length() == 0;
  }

  public final boolean isFinished() {
    return !has(Marks.UNFINISHED);
  }

  /** Status S. */
  public final boolean succeeded() {
    return !has(INVERTED);
  }

  /** Status F. A failure with a backquote has neither {@link #succeeded} nor failed. */
  public final boolean failed() {
    return (bits & (INVERTED | FENCE)) == INVERTED;
  }

  /** This term if it has exactly these flags, else a copy of its top node that has. */
  public final Term withFlags(int flags) {
    return flags == flags() ? this : copy(flags & ~(Marks.IMPLICIT | Marks.CLIPPED));
  }

  public final Term with(int added) {
    return withFlags(flags() | added);
  }

  public final Term without(int removed) {
    return withFlags(flags() & ~removed);
  }

  /** With success and failure exchanged. */
  public final Term flipped() {
    return withFlags(flags() ^ INVERTED);
  }

  /** Where it was written, if the reader was asked to remember that. */
  public @Nullable Span span() {
    return null;
  }

  /** A copy of its top node that remembers where it was written. */
  public abstract Term at(Span span);

  abstract Term copy(int flags);
}
