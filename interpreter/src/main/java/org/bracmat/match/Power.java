package org.bracmat.match;

import static org.bracmat.match.Outcome.CUT;
import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.LIMIT;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.succeeded;

import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code P^Q}. Any piece is also itself to the power 1. */
final class Power extends Matcher {
  private final Descent operands;

  Power(Term pattern, Descent operands) {
    super(pattern, false);
    this.operands = operands;
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    if (refuses(piece)) {
      return finish(FAILURE);
    }
    int outcome = piece.is(Operator.POWER) ? operands.match(machine, (Node) piece, null) : FAILURE;
    if (!succeeded(outcome)) {
      int l = operands.left.match(machine, piece, end, position, frame);
      if (succeeded(l)) {
        Term one = Neutral.OF_PRODUCT.implicit;
        outcome = operands.right.match(machine, one, null, 0, one);
        outcome |= succeeded(outcome) ? l & (STOP | CUT) : 0;
      }
    }
    return finish(outcome & ~LIMIT);
  }
}
