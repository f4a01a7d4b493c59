package org.bracmat.textmatch;

import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.syntax.Prefixes.ASSIGN;
import static org.bracmat.syntax.Prefixes.NUMBER;

import org.bracmat.match.Names;
import org.bracmat.match.Outcome;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Handover;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Every variable but the plain {@code ?name} and {@code !name}. */
final class TextVariable extends TextMatcher {
  private final Names names;
  private final FoundText found = new FoundText();

  TextVariable(Machine machine, Term pattern) {
    super(pattern, false);
    this.names = new Names(machine, pattern);
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    Term name = names.name();
    if (!names.isName(name)) {
      return finish(Names.refusal(name));
    }
    int flags = names.flagsOf(name);
    int outcome = FAILURE;
    if ((flags & ASSIGN) == 0) {
      Term value = names.lookUp(name, flags);
      if (value != null) {
        Split.close(skip);
        outcome = found.match(value, Names.inherited(flags, value), text, from, to, reach);
      }
      outcome ^= Outcome.of(Handover.negates(flags));
    } else if (to == from && Handover.negates(flags)) {
      outcome = names.withoutAssigning();
    } else {
      outcome = names.assign(name, flags, text.piece(from, to, (flags & NUMBER) != 0).force());
    }
    return Names.finish(outcome, name, flags, isSingle(flags, false));
  }
}
