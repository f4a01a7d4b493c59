package org.bracmat.match;

import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Variable;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code ?name}. */
final class Bind extends Matcher {
  private final Variable variable;

  Bind(Term pattern, Variable variable) {
    super(pattern, false);
    this.variable = variable;
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    return finish(Outcome.of(!refuses(piece) && Pieces.bind(machine, variable, piece, end)));
  }
}
