package org.bracmat.print;

import org.bracmat.syntax.Operator;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** Which terms are written in parentheses (printing.md, section 1). */
final class Parentheses {
  private Parentheses() {}

  static boolean aroundRoot(Term root) {
    return root instanceof Node && root.prefixes() != 0;
  }

  static boolean aroundLeft(Node parent) {
    return parent.left() instanceof Node left
        && (left.prefixes() != 0 || left.operator().rank() <= parent.operator().rank());
  }

  static boolean aroundRight(Node parent) {
    if (!(parent.right() instanceof Node right)) {
      return false;
    }
    int rank = right.operator().rank();
    int parentRank = parent.operator().rank();
    return right.prefixes() != 0
        || rank < parentRank
        || (rank == parentRank && rank >= Operator.POWER.rank());
  }
}
