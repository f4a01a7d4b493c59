package org.bracmat.term;

import static org.bracmat.syntax.Prefixes.MINUS;

/** The structural order of terms (algebra.md, section 3). No prefix counts but the minus. */
public final class TermOrder {
  private TermOrder() {}

  public static boolean equal(Term a, Term b) {
    if (a instanceof Symbol x && b instanceof Symbol y) {
      return x.hasTextOf(y) && x.has(MINUS) == y.has(MINUS);
    }
    return compare(a, b) == 0;
  }

  public static int compare(Term first, Term second) {
    Term a = first;
    Term b = second;
    CycleGuard guard = null;
    while (a != b) {
      if (!(a instanceof Node x)) {
        return b instanceof Atom atom ? compareAtoms((Atom) a, atom) : -1;
      }
      if (!(b instanceof Node y)) {
        return 1;
      }
      int tighterFirst = (y.bits >>> Term.OPERATOR_SHIFT) - (x.bits >>> Term.OPERATOR_SHIFT);
      int order = tighterFirst != 0 ? tighterFirst : compare(x.left, y.left);
      if (order != 0) {
        return order;
      }
      guard = CycleGuard.pass(guard, x);
      a = x.right;
      b = y.right;
    }
    return 0;
  }

  private static int compareAtoms(Atom a, Atom b) {
    if (a instanceof Numeral x && x.isNumber()) {
      return b instanceof Numeral y && y.isNumber() ? Numeral.compare(x, y) : -1;
    }
    if (b instanceof Numeral y && y.isNumber()) {
      return 1;
    }
    int signs = (a.bits & MINUS) - (b.bits & MINUS);
    return signs != 0 ? signs : Atom.compareText(a, b);
  }
}
