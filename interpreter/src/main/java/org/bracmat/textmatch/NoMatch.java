package org.bracmat.textmatch;

import org.bracmat.match.Outcome;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code P.Q}, {@code P+Q} and the other operators that no text has. */
final class NoMatch extends TextMatcher {
  NoMatch(Term pattern, boolean singleByShape) {
    super(pattern, singleByShape);
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    return finish(Outcome.FAILURE);
  }
}
