package org.bracmat.match;

import org.bracmat.runtime.Machine;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code ?}, and a bare filter such as {@code %} or {@code #}. */
final class Wildcard extends Matcher {
  Wildcard(Term pattern) {
    super(pattern, true);
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    return finish(Outcome.of(!refuses(piece)));
  }
}
