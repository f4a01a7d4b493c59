package org.bracmat.textmatch;

import static org.bracmat.match.Outcome.ofBothAlternatives;
import static org.bracmat.match.Outcome.ofFirstAlternative;
import static org.bracmat.match.Outcome.settlesAlternatives;

import org.bracmat.runtime.Variable;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code P|Q}, which cannot look ahead. */
final class TextAlternatives extends TextMatcher {
  private static final int STRETCH = 16;

  private final TextMatcher first;
  private final TextMatcher second;

  TextAlternatives(Term node, TextMatcher first, TextMatcher second) {
    super(node, first.isSingle() && second.isSingle());
    this.first = first;
    this.second = second;
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    Split.close(skip);
    int l = first.match(text, from, to, null, null);
    if (settlesAlternatives(l)) {
      return finish(ofFirstAlternative(l, second.isSingle()));
    }
    return finish(ofBothAlternatives(l, second.match(text, from, to, null, null)));
  }

  @Override
  int nextStart(String bytes, int from, int to, @Nullable Variable changing) {
    // A stretch at a time, or an alternative that never occurs would be sought to the end each
    // time.
    int start = from;
    for (int stretchEnd = from; start == stretchEnd && start < to; ) {
      stretchEnd = Math.min(start + STRETCH, to);
      start =
          second.nextStart(
              bytes, start, first.nextStart(bytes, start, stretchEnd, changing), changing);
    }
    return start;
  }
}
