package org.bracmat.match;

import static org.bracmat.match.Outcome.CUT;
import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.succeeded;

import org.bracmat.runtime.Machine;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** The two operands of a pattern, matched against those of a piece (section 10). */
final class Descent {
  final Matcher left;
  final Matcher right;

  Descent(Matcher left, Matcher right) {
    this.left = left;
    this.right = right;
  }

  int matchLeft(Machine machine, Node piece) {
    return left.offer(machine, piece.left(), null, 0, piece.left());
  }

  /** Of a run, the right operand is the rest of the run. */
  int matchRight(Machine machine, Node piece, @Nullable Term end) {
    Term rest = Pieces.rest(piece, end);
    return right.offer(machine, rest, Pieces.endOf(piece, end), 0, rest);
  }

  /** The outcome is the right one, plus the stop and cut of the left one. Limit is kept. */
  int match(Machine machine, Node piece, @Nullable Term end) {
    int l = matchLeft(machine, piece);
    return (succeeded(l) ? matchRight(machine, piece, end) : FAILURE) | (l & (STOP | CUT));
  }
}
