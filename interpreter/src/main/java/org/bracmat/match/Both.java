package org.bracmat.match;

import static org.bracmat.match.Outcome.CUT;
import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.LIMIT;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.SUCCESS;
import static org.bracmat.match.Outcome.succeeded;

import org.bracmat.runtime.Machine;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code P:Q}: the piece must match both. */
final class Both extends Matcher {
  private final Matcher first;
  private final Matcher second;

  Both(Term node, Matcher first, Matcher second) {
    super(node, first.isSingle() || second.isSingle());
    this.first = first;
    this.second = second;
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    if (refuses(piece)) {
      return finish(FAILURE);
    }
    int l = first.offer(machine, piece, end, position, frame);
    int r = succeeded(l) ? second.offer(machine, piece, end, position, frame) : FAILURE;
    return finish((r & SUCCESS) | (l & (STOP | CUT | LIMIT)));
  }

  @Override
  boolean rejects(Term piece) {
    return super.rejects(piece) || (first.rejects(piece) && !succeeded(finish(FAILURE)));
  }

  @Override
  @Nullable Key key() {
    return bare ? first.key() : null;
  }
}
