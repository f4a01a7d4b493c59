package org.bracmat.match;

import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.syntax.Prefixes.ASSIGN;

import org.bracmat.runtime.Machine;
import org.bracmat.term.Handover;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Every variable but the plain {@code ?name} and {@code !name}, such as {@code ?(its.count)}. */
final class GeneralVariable extends Matcher {
  private final Names names;
  private final FoundPattern found = new FoundPattern();

  GeneralVariable(Machine machine, Term pattern) {
    super(pattern, false);
    this.names = new Names(machine, pattern);
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    if (refuses(piece)) {
      return finish(FAILURE);
    }
    Term name = names.name();
    if (!names.isName(name)) {
      return finish(Names.refusal(name));
    }
    int flags = names.flagsOf(name);
    int outcome;
    if ((flags & ASSIGN) != 0) {
      outcome = assign(name, flags, piece, end);
    } else {
      Term value = names.lookUp(name, flags);
      outcome =
          value == null
              ? FAILURE
              : found.match(
                  machine, value, Names.inherited(flags, value), piece, end, position, frame);
      outcome ^= Outcome.of(Handover.negates(flags));
    }
    return Names.finish(outcome, name, flags, isSingle(flags, false));
  }

  private int assign(Term name, int flags, Term piece, @Nullable Term end) {
    if (Handover.negates(flags) && piece.hasEmptyText()) {
      return names.withoutAssigning();
    }
    boolean refused = Pieces.isFailedLookUp(piece) && !Names.isBare(name);
    return refused ? FAILURE : names.assign(name, flags, Pieces.value(piece, end));
  }
}
