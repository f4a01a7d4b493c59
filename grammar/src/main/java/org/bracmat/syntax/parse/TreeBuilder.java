package org.bracmat.syntax.parse;

import org.bracmat.syntax.Operator;

/**
 * Makes a tree from the bottom up while a statement is read. The editor's builder makes {@link
 * Expression}s; the interpreter's makes its terms, with no other tree in between.
 *
 * @param <T> the type of the tree
 */
public interface TreeBuilder<T> {
  /** Makes an atom. A missing operand is an empty word of no width. */
  T word(int prefixes, String text, int start, int textStart, int end);

  /** Makes a tree in parentheses, whose prefixes toggle those of its root. */
  T group(int prefixes, T inner, int start, int open, int close, int end);

  /** Makes two or more operands joined by one operator, which groups to the right. */
  T chain(Operator operator, Operands<T> operands);

  /** The operands of a chain, valid only during the call that receives them. */
  interface Operands<T> {
    int size();

    T get(int index);

    int start(int index);

    int end(int index);

    /** Returns the start of the operator after an operand. */
    int operatorStart(int index);

    int operatorEnd(int index);
  }
}
