package org.bracmat.textmatch;

import static org.bracmat.match.Outcome.CUT;
import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.succeeded;

import org.bracmat.syntax.Operator;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code P_Q}: P gets the first byte, and Q the others. */
final class FirstByte extends TextMatcher {
  private final TextMatcher first;
  private final TextMatcher rest;

  FirstByte(Term node, TextMatcher first, TextMatcher rest) {
    super(node, false);
    this.first = first;
    this.rest = rest;
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    if (to - from < 2) {
      return finish(FAILURE);
    }
    int l = first.match(text, from, from + 1, null, skip);
    int r = FAILURE;
    if (succeeded(l)) {
      text.origin++;
      r = rest.match(text, from + 1, to, reach, skip);
      text.origin--;
    }
    if (succeeded(r)) {
      text.machine.remember(Operator.BLANK);
    }
    return finish(r | (l & (STOP | CUT)));
  }
}
