package org.bracmat.match;

import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.LIMIT;
import static org.bracmat.match.Outcome.succeeded;

import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code P.Q}, {@code P,Q}, {@code P=Q}, {@code P\LQ} and {@code P\DQ}. */
final class Structure extends Matcher {
  private final Operator operator;
  private final Descent operands;

  Structure(Node pattern, Descent operands) {
    super(pattern, true);
    this.operator = pattern.operator();
    this.operands = operands;
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    if (!piece.is(operator) || refuses(piece)) {
      return finish(FAILURE);
    }
    return finish(operands.match(machine, (Node) piece, null) & ~LIMIT);
  }

  @Override
  boolean rejects(Term piece) {
    return !piece.is(operator) && !succeeded(finish(FAILURE));
  }

  @Override
  @Nullable Key key() {
    Key inner = bare ? operands.left.key() : null;
    return inner != null && inner.wrapper() == null ? new Key(inner.source(), operator) : null;
  }
}
