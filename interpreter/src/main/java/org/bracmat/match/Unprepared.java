package org.bracmat.match;

import org.bracmat.runtime.Machine;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A pattern that is prepared when it is reached: the contents of a cell, which can change, or a far
 * part of a large value, which a comparison mostly never gets to.
 */
final class Unprepared extends Matcher {
  private final Node parent;
  private final FoundPattern found = new FoundPattern();

  /** Stands for the right operand of the parent. Only lists and structures may ask for that. */
  Unprepared(Node parent) {
    super(Symbol.NIL, false);
    this.parent = parent;
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    Term pattern = parent.right();
    return found.match(machine, pattern, pattern.flags(), piece, end, position, frame);
  }
}
