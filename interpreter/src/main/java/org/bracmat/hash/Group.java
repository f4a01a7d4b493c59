package org.bracmat.hash;

import java.util.List;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Lists;
import org.bracmat.term.Marks;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;

/**
 * The pairs of one key. Every rebuild of the table reverses them, which is done when they are read.
 */
final class Group {
  final String key;

  /** Where it is in the {@link BucketOrder}; -1 while that has not been worked out. */
  int bucket = -1;

  /** A blank list of pairs or a single pair; nil once the group is removed. */
  private Term pairs;

  /** Whether the table had been rebuilt an odd number of times when the pairs got their order. */
  private boolean oddRebuilds;

  Group(String key, Node pair, boolean oddRebuilds) {
    this.key = key;
    this.pairs = pair;
    this.oddRebuilds = oddRebuilds;
  }

  Term pairs(boolean oddRebuildsNow) {
    if (oddRebuilds != oddRebuildsNow) {
      oddRebuilds = oddRebuildsNow;
      if (pairs.is(Operator.BLANK)) {
        reverse();
      }
    }
    return pairs;
  }

  void addFirst(Node pair, boolean oddRebuildsNow) {
    pairs = link(pair, pairs(oddRebuildsNow));
  }

  void remove() {
    pairs = Symbol.NIL;
  }

  boolean isRemoved() {
    return pairs == Symbol.NIL;
  }

  private void reverse() {
    List<Term> inOrder = Lists.elements(Operator.BLANK, pairs);
    pairs = inOrder.get(0);
    for (int i = 1; i < inOrder.size(); i++) {
      pairs = link(inOrder.get(i), pairs);
    }
  }

  /** The list needs evaluating only if one of its pairs does. */
  private static Term link(Term pair, Term rest) {
    return Node.of(Operator.BLANK, pair, rest, (pair.flags() | rest.flags()) & Marks.UNFINISHED);
  }
}
