package org.bracmat.textmatch;

import static org.bracmat.match.Outcome.CUT;
import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.LIMIT;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.succeeded;

import org.bracmat.runtime.Variable;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code P:Q}: the piece, as far as P reached, must match both. */
final class TextBoth extends TextMatcher {
  private final TextMatcher first;
  private final TextMatcher second;

  TextBoth(Term node, TextMatcher first, TextMatcher second) {
    super(node, first.isSingle() || second.isSingle());
    this.first = first;
    this.second = second;
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    int l = first.match(text, from, to, reach, skip);
    int r = FAILURE;
    if (succeeded(l)) {
      r = second.match(text, from, reach == null ? to : Math.max(to, reach.reach), null, null);
    }
    return finish(r | (l & (STOP | CUT | LIMIT)));
  }

  @Override
  int nextStart(String bytes, int from, int to, @Nullable Variable changing) {
    return first.nextStart(bytes, from, to, changing);
  }
}
