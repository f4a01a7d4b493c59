package org.bracmat.match;

import static java.util.Objects.requireNonNull;
import static org.bracmat.match.Outcome.PIN;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.term.Marks.CLIPPED;
import static org.bracmat.term.Marks.IMPLICIT;

import org.bracmat.runtime.Machine;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code [E}: takes no element, and tests or assigns the position. */
final class Position extends Matcher implements Positions.Frame {
  private final Positions positions;

  // The frame of the attempt in progress. Its length is kept, so that `? [-1` is linear.
  private Term frame = Symbol.NIL;
  private Neutral neutral = Neutral.OF_LIST;
  private int length = -1;

  Position(Machine machine, Term pattern, boolean singleByShape) {
    super(pattern, singleByShape);
    this.positions = new Positions(machine, pattern);
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    if ((piece.flags() & (IMPLICIT | CLIPPED)) != IMPLICIT) {
      return STOP | PIN;
    }
    Neutral counted = requireNonNull(Neutral.of(piece));
    if (frame != this.frame || counted != neutral) {
      this.frame = frame;
      neutral = counted;
      length = -1;
    }
    return positions.attempt(position, this);
  }

  @Override
  public int length() {
    if (length < 0) {
      length = neutral.countElements(frame);
    }
    return length;
  }

  @Override
  boolean rejects(Term piece) {
    return !piece.has(IMPLICIT);
  }
}
