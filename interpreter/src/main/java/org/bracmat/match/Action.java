package org.bracmat.match;

import static org.bracmat.match.Outcome.CUT;
import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.ofAction;
import static org.bracmat.match.Outcome.succeeded;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code P&E}: if P matches, E is evaluated and decides. */
final class Action extends Matcher {
  private final Matcher pattern;
  private final Code action;

  Action(Term node, Matcher pattern, Code action) {
    super(node, pattern.isSingle());
    this.pattern = pattern;
    this.action = action;
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    if (refuses(piece)) {
      return finish(FAILURE);
    }
    int l = pattern.offer(machine, piece, end, position, frame);
    int outcome = succeeded(l) ? ofAction(action.eval(machine)) : FAILURE;
    return finish(outcome | (l & (STOP | CUT)));
  }

  @Override
  boolean rejects(Term piece) {
    return super.rejects(piece) || (pattern.rejects(piece) && !succeeded(finish(FAILURE)));
  }

  @Override
  @Nullable Key key() {
    return bare ? pattern.key() : null;
  }
}
