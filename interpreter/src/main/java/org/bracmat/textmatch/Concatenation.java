package org.bracmat.textmatch;

import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.SUCCESS;
import static org.bracmat.match.Outcome.endsSearch;
import static org.bracmat.match.Outcome.ofEarlySplit;
import static org.bracmat.match.Outcome.ofLastSplit;
import static org.bracmat.match.Outcome.ofRightOperand;
import static org.bracmat.match.Outcome.succeeded;

import org.bracmat.runtime.Variable;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code P Q}: tries the splits, which its operands can move ahead (section 5). */
final class Concatenation extends TextMatcher {
  private final TextMatcher left;
  private final TextMatcher right;

  /** The left operand, if it takes any piece: then splits that must fail need not be tried. */
  private final @Nullable TextBind taker;

  Concatenation(Term pattern, TextMatcher left, TextMatcher right) {
    super(pattern, false);
    this.left = left;
    this.right = right;
    this.taker = left instanceof TextBind bind && !bind.isSingle() ? bind : null;
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    text.machine.step();
    var own = new Split();
    own.reach = from;
    int l = left.match(text, from, from, own, skip);
    if ((l & STOP) != 0 && skip != null && skip.skip > from) {
      return STOP;
    }
    int split = own.reach;
    int end = to;
    if (split == from) {
      l &= ~STOP;
    } else if (split > to && reach != null) {
      end = split;
      reach.reach = split;
    } else if (split > to) {
      split = to;
      l &= ~SUCCESS;
    }

    int r = FAILURE;
    while (split < end) {
      int next = split + 1;
      if (succeeded(l)) {
        lendSkip(own, l, split);
        r = ofRightOperand(l, right.match(text, split, end, reach, own));
        next = Math.max(next, Math.min(own.skip, text.bytes.length()));
      }
      if (endsSearch(l, r)) {
        return finishList(ofEarlySplit(l, r, next <= from + 1));
      }
      if (taker != null && !Split.isOpen(own)) {
        next = right.nextStart(text.bytes, next, end, taker.variable);
      }
      own.reach = from;
      l = left.match(text, from, next, own, skip);
      split = own.reach > next && own.reach <= end ? own.reach : next;
    }
    if (succeeded(l)) {
      r = right.match(text, split, split, reach, skip);
    }
    return finishList(ofLastSplit(r));
  }

  /** A left operand that wants no longer piece has no use for a skip. */
  private static void lendSkip(Split own, int left, int split) {
    if ((left & STOP) != 0) {
      Split.close(own);
    } else if (Split.isOpen(own)) {
      own.skip = split;
    }
  }

  @Override
  int nextStart(String bytes, int from, int to, @Nullable Variable changing) {
    return left.nextStart(bytes, from, to, changing);
  }
}
