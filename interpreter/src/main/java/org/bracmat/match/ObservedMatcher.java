package org.bracmat.match;

import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Observer;
import org.bracmat.runtime.Site;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Reports each attempt of an ordinary matcher. It {@link #rejects} nothing, so none is skipped. */
final class ObservedMatcher extends Matcher {
  private final Site site;
  private final Matcher matcher;

  private ObservedMatcher(Site site, Matcher matcher) {
    super(Symbol.NIL, matcher.isSingle());
    this.site = site;
    this.matcher = matcher;
  }

  static Matcher around(Machine machine, Site.Kind kind, Term pattern, Matcher matcher) {
    return machine.isObserved() ? new ObservedMatcher(new Site(kind, pattern), matcher) : matcher;
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    Observer observer = machine.observer();
    observer.offered(site, piece, end, position);
    int outcome = matcher.match(machine, piece, end, position, frame);
    observer.answered(outcome, 0);
    return outcome;
  }
}
