package org.bracmat.match;

import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.LIMIT;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.succeeded;

import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Cell;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code P_Q}: descends into any node, and remembers its operator. */
final class AnyOperator extends Matcher {
  private final Term pattern;
  private final Descent operands;

  AnyOperator(Term pattern, Descent operands) {
    super(pattern, false);
    this.pattern = pattern;
    this.operands = operands;
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    if (!(piece instanceof Node node) || refuses(piece)) {
      return finish(FAILURE);
    }
    if (node instanceof Cell cell && cell.attachment() != null) {
      machine.warn(pattern, "_ cannot take a built-in object apart: ", cell);
      return finish(STOP);
    }
    int outcome = operands.match(machine, node, end);
    Operator operator = node.operator();
    if (succeeded(outcome)) {
      machine.remember(operator);
    }
    boolean isList =
        operator == Operator.BLANK || operator == Operator.PLUS || operator == Operator.TIMES;
    return finish(isList ? outcome : outcome & ~LIMIT);
  }
}
