package org.bracmat.syntax;

import java.util.List;

/**
 * Two or more operands joined by one operator. It groups to the right: {@code a:b:c} is one chain
 * of three, and means {@code a:(b:c)}.
 */
public final class Chain implements Expression {
  private final Operator operator;
  private final List<Expression> operands;

  /** The start and the end of each operator in turn. */
  private final int[] operatorBounds;

  /** How many operators of those bounds lie before this chain, if it is the rest of another. */
  private final int skipped;

  public Chain(Operator operator, List<Expression> operands, int[] operatorBounds) {
    this(operator, operands, operatorBounds, 0);
  }

  private Chain(Operator operator, List<Expression> operands, int[] operatorBounds, int skipped) {
    this.skipped = skipped;
    this.operator = operator;
    this.operands = operands;
    this.operatorBounds = operatorBounds;
  }

  public Operator operator() {
    return operator;
  }

  public List<Expression> operands() {
    return operands;
  }

  /** Returns the left operand of the first operator. */
  public Expression first() {
    return operands.get(0);
  }

  /** Returns the right operand of the first operator: {@code b:c} of {@code a:b:c}. */
  public Expression rest() {
    return operands.size() == 2 ? operands.get(1) : part(1, operands.size());
  }

  /** Returns two or more of the operands, {@code to} not included, as a chain of their own. */
  public Chain part(int from, int to) {
    return from == 0 && to == operands.size()
        ? this
        : new Chain(operator, operands.subList(from, to), operatorBounds, skipped + from);
  }

  /**
   * Returns the start of the operator after operand {@code index}. The blank operator covers all
   * between its operands, and one that is missing, as in {@code f(x)}, has no width.
   */
  public int operatorStart(int index) {
    return operatorBounds[2 * (skipped + index)];
  }

  public int operatorEnd(int index) {
    return operatorBounds[2 * (skipped + index) + 1];
  }

  @Override
  public int start() {
    return operands.get(0).start();
  }

  @Override
  public int end() {
    return operands.get(operands.size() - 1).end();
  }

  @Override
  public List<Expression> children() {
    return operands;
  }
}
