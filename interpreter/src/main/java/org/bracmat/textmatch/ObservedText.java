package org.bracmat.textmatch;

import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Observer;
import org.bracmat.runtime.Site;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Reports each attempt of an ordinary string matcher. */
final class ObservedText extends TextMatcher {
  private final Site site;
  private final TextMatcher matcher;

  private ObservedText(Site site, TextMatcher matcher) {
    super(Symbol.NIL, matcher.isSingle());
    this.site = site;
    this.matcher = matcher;
  }

  static TextMatcher around(Machine machine, Site.Kind kind, Term pattern, TextMatcher matcher) {
    return machine.isObserved() ? new ObservedText(new Site(kind, pattern), matcher) : matcher;
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    Observer observer = text.machine.observer();
    observer.offeredText(site, text.bytes, from, to);
    int outcome = matcher.match(text, from, to, reach, skip);
    observer.answered(outcome, reach == null ? to : Math.max(to, reach.reach));
    return outcome;
  }
}
