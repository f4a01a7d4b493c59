package org.bracmat.textmatch;

import static org.bracmat.match.Outcome.SUCCESS;
import static org.bracmat.syntax.Prefixes.NUMBER;

import org.bracmat.runtime.Variable;
import org.bracmat.term.Atom;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code ?name}; without a variable, {@code ?} or a bare filter such as {@code %}. */
final class TextBind extends TextMatcher {
  final @Nullable Variable variable;
  private final boolean signed;

  TextBind(Term pattern, @Nullable Variable variable) {
    super(pattern, false);
    this.variable = variable;
    this.signed = pattern.has(NUMBER);
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    if (variable != null && to - from == 1) {
      text.machine.assign(variable, Atom.ofByte(text.bytes.charAt(from)));
    } else if (variable != null) {
      text.machine.assign(variable, text.piece(from, to, signed));
    }
    return finish(SUCCESS);
  }
}
