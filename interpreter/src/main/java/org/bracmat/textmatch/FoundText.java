package org.bracmat.textmatch;

import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** A place where the pattern is found while matching: in a variable, or as the result of a call. */
final class FoundText {
  private @Nullable Term lastPattern;
  private int lastFlags;
  private @Nullable TextMatcher lastMatcher;

  /** Offers the piece to the pattern, as it is with these flags. It gets no skip. */
  int match(Term pattern, int flags, Text text, int from, int to, @Nullable Split reach) {
    TextMatcher matcher = lastMatcher;
    if (matcher == null || pattern != lastPattern || flags != lastFlags) {
      matcher = TextPatterns.cached(text.machine, pattern, flags);
      lastMatcher = matcher;
      lastPattern = pattern;
      lastFlags = flags;
    }
    text.machine.enter(pattern);
    try {
      return matcher.match(text, from, to, reach, null);
    } finally {
      text.machine.leave();
    }
  }
}
