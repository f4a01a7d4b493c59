package org.bracmat.textmatch;

import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** A node whose core has one answer: {@code ?} and bare filters succeed, {@code P.Q} fails. */
final class Verdict extends TextMatcher {
  private final int outcome;

  Verdict(Term pattern, boolean singleByShape, int core) {
    super(pattern, singleByShape);
    this.outcome = finish(core);
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    return outcome;
  }
}
