package org.bracmat.syntax;

/**
 * An expression and the {@code ;} after it. The last statement of a source has none, and is often
 * empty.
 *
 * @param end the offset after the {@code ;}, or after the expression if there is none
 * @param broken whether it has a syntax error, so that its tree is only a guess
 */
public record Statement(Expression expression, int end, boolean terminated, boolean broken) {
  public int start() {
    return expression.start();
  }
}
