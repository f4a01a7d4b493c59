package org.bracmat.textmatch;

import static org.bracmat.match.Outcome.CUT;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.ofAction;
import static org.bracmat.match.Outcome.succeeded;
import static org.bracmat.term.Marks.HOPELESS;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Variable;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code P&E}: if P matches, E is evaluated and decides. */
final class TextAction extends TextMatcher {
  private final TextMatcher pattern;
  private final Code action;

  TextAction(Term node, TextMatcher pattern, Code action) {
    super(node, pattern.isSingle());
    this.pattern = pattern;
    this.action = action;
  }

  /** Stop, if the value is a failure that no longer piece can mend. */
  static int stopIfHopeless(Term value) {
    return value.has(HOPELESS) && !value.succeeded() ? STOP : 0;
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    int l = pattern.match(text, from, to, reach, skip);
    int outcome = l & (STOP | CUT);
    if (succeeded(l)) {
      Term value = action.eval(text.machine);
      outcome |= ofAction(value) | stopIfHopeless(value);
    }
    return finish(outcome);
  }

  @Override
  int nextStart(String bytes, int from, int to, @Nullable Variable changing) {
    return pattern.nextStart(bytes, from, to, changing);
  }
}
