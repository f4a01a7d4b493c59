package org.bracmat.match;

import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.ofBothAlternatives;
import static org.bracmat.match.Outcome.ofFirstAlternative;
import static org.bracmat.match.Outcome.settlesAlternatives;

import org.bracmat.runtime.Machine;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code P|Q}. */
final class Alternatives extends Matcher {
  private final Matcher first;
  private final Matcher second;

  Alternatives(Term node, Matcher first, Matcher second) {
    super(node, first.isSingle() && second.isSingle());
    this.first = first;
    this.second = second;
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    if (refuses(piece)) {
      return finish(FAILURE);
    }
    int l = first.match(machine, piece, end, position, frame);
    if (settlesAlternatives(l)) {
      return finish(ofFirstAlternative(l, second.isSingle()));
    }
    return finish(ofBothAlternatives(l, second.match(machine, piece, end, position, frame)));
  }
}
