package org.bracmat.textmatch;

import static org.bracmat.match.Outcome.SUCCESS;
import static org.bracmat.syntax.Prefixes.NUMBER;

import org.bracmat.runtime.Variable;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code ?name}. */
final class TextBind extends TextMatcher {
  private final Variable variable;
  private final boolean signed;

  TextBind(Term pattern, Variable variable) {
    super(pattern, false);
    this.variable = variable;
    this.signed = pattern.has(NUMBER);
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    text.machine.assign(variable, text.piece(from, to, signed));
    return finish(SUCCESS);
  }
}
