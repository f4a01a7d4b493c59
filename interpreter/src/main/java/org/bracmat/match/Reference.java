package org.bracmat.match;

import static org.bracmat.match.Outcome.FAILURE;

import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Variable;
import org.bracmat.syntax.Prefixes;
import org.bracmat.term.Handover;
import org.bracmat.term.Marks;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code !name}: the value of the variable, unevaluated, is the pattern. */
final class Reference extends Matcher {
  private final Term pattern;
  private final Variable variable;
  private final int flags;
  private final int negation;
  private final FoundPattern found = new FoundPattern();

  Reference(Term pattern, Variable variable) {
    super(pattern, false);
    this.pattern = pattern;
    this.variable = variable;
    this.flags = pattern.flags();
    this.negation = Outcome.of(Handover.negates(flags));
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    if (refuses(piece)) {
      return finish(FAILURE);
    }
    Term value = variable.get();
    if (value == null) {
      machine.unbound(pattern);
      return finish(negation);
    }
    int inherited = Names.inherited(flags, value);
    return finish(found.match(machine, value, inherited, piece, end, position, frame) ^ negation);
  }

  @Override
  @Nullable Key key() {
    return (flags & Marks.PRINTED) == Prefixes.LOOKUP ? new Key(variable, null) : null;
  }
}
