package org.bracmat.term;

import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.Span;
import org.jspecify.annotations.Nullable;

/** An operator with two operands. */
public sealed class Node extends Term permits CodeNode {
  private static final Operator[] OPERATORS = Operator.values();
  private static final int EQUALS_BITS = bits(Operator.EQUALS, 0);

  final Term left;

  /** Written only by a {@link Cell}, and by {@link Lists} before it hands a new node out. */
  Term right;

  Node(int bits, Term left, Term right) {
    super(bits);
    this.left = left;
    this.right = right;
  }

  /** A finished, successful node without prefixes. Nothing is flattened or simplified. */
  public static Node of(Operator operator, Term left, Term right) {
    return of(operator, left, right, 0);
  }

  public static Node of(Operator operator, Term left, Term right, int flags) {
    return of(operator, left, right, flags, null);
  }

  public static Node of(Operator operator, Term left, Term right, int flags, @Nullable Span span) {
    return withBits(bits(operator, flags & ~Prefixes.MINUS), left, right, span);
  }

  private static Node withBits(int bits, Term left, Term right, @Nullable Span span) {
    if ((bits & Marks.OPERATOR) == EQUALS_BITS) {
      return new Cell(bits, left, right, span);
    }
    return (bits & Marks.UNFINISHED) == 0 && span == null
        ? new Node(bits, left, right)
        : new CodeNode(bits, left, right, span);
  }

  /** A node without prefixes that has yet to be evaluated. */
  public static Node unfinished(Operator operator, Term left, Term right) {
    return of(operator, left, right, Marks.UNFINISHED);
  }

  static int bits(Operator operator, int flags) {
    return ((operator.ordinal() + 1) << OPERATOR_SHIFT) | flags;
  }

  public final Operator operator() {
    return OPERATORS[(bits >>> OPERATOR_SHIFT) - 1];
  }

  public final Term left() {
    return left;
  }

  public final Term right() {
    return right;
  }

  /** A new node with this one's operator, flags and place. */
  public final Node withOperands(Term left, Term right) {
    return withBits(bits, left, right, span());
  }

  @Override
  public final Term at(Span span) {
    return of(operator(), left, right, flags(), span);
  }

  @Override
  final Term copy(int flags) {
    return withBits((bits & Marks.OPERATOR) | (flags & ~Prefixes.MINUS), left, right, span());
  }
}
