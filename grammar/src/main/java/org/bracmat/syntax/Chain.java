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

  Chain(Operator operator, List<Expression> operands, int[] operatorBounds) {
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

  /**
   * Returns the start of the operator after operand {@code index}. The blank operator covers all
   * between its operands, and one that is missing, as in {@code f(x)}, has no width.
   */
  public int operatorStart(int index) {
    return operatorBounds[2 * index];
  }

  public int operatorEnd(int index) {
    return operatorBounds[2 * index + 1];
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
