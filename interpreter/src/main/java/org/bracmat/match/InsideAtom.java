package org.bracmat.match;

import static org.bracmat.match.Outcome.CUT;
import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.LIMIT;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.SUCCESS;
import static org.bracmat.match.Outcome.succeeded;

import org.bracmat.runtime.Machine;
import org.bracmat.runtime.TextPattern;
import org.bracmat.term.Atom;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code @(P:Q)} in a tree pattern: Q is matched against the text of the piece. */
final class InsideAtom extends Matcher {
  private final Matcher first;
  private final TextPattern second;

  InsideAtom(Term node, Matcher first, TextPattern second) {
    super(node, true);
    this.first = first;
    this.second = second;
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    if (refuses(piece)) {
      return finish(FAILURE);
    }
    int l = first.match(machine, piece, end, position, frame);
    int r = succeeded(l) ? second.matchWhole(machine, (Atom) piece) : FAILURE;
    return finish((r & SUCCESS) | (l & (STOP | CUT | LIMIT)));
  }
}
