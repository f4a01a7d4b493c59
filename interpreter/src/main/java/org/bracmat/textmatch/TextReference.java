package org.bracmat.textmatch;

import org.bracmat.match.Names;
import org.bracmat.match.Outcome;
import org.bracmat.runtime.Variable;
import org.bracmat.syntax.Prefixes;
import org.bracmat.term.Handover;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code !name}: the value of the variable, unevaluated, is the pattern. */
final class TextReference extends TextMatcher {
  private final Term pattern;
  private final Variable variable;
  private final int negation;
  private final FoundText found = new FoundText();

  TextReference(Term pattern, Variable variable) {
    super(pattern, false);
    this.pattern = pattern;
    this.variable = variable;
    this.negation = Outcome.of(Handover.negates(pattern.flags()));
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    Term value = variable.get();
    if (value == null) {
      text.machine.unbound(pattern);
      return finish(negation);
    }
    Split.close(skip);
    int inherited = Names.inherited(pattern.flags(), value);
    return finish(found.match(value, inherited, text, from, to, reach) ^ negation);
  }

  @Override
  int nextStart(String bytes, int from, int to, @Nullable Variable changing) {
    return variable != changing
            && pattern.prefixes() == Prefixes.LOOKUP
            && variable.value() instanceof Symbol literal
            && literal.prefixes() == 0
        ? Occurrence.nextStart(bytes, from, to, literal.text())
        : from;
  }
}
