package org.bracmat.algebra;

import static org.bracmat.algebra.Shapes.coefficient;
import static org.bracmat.algebra.Shapes.compareKeys;
import static org.bracmat.algebra.Shapes.firstFactor;
import static org.bracmat.algebra.Shapes.firstTerm;
import static org.bracmat.algebra.Shapes.hasCoefficient;
import static org.bracmat.algebra.Shapes.inherited;
import static org.bracmat.algebra.Shapes.isImaginary;
import static org.bracmat.algebra.Shapes.isNumber;
import static org.bracmat.algebra.Shapes.key;
import static org.bracmat.algebra.Shapes.rest;
import static org.bracmat.algebra.Shapes.startsWithUnit;
import static org.bracmat.algebra.Shapes.withoutCoefficient;
import static org.bracmat.syntax.Operator.LOG;
import static org.bracmat.syntax.Operator.PLUS;
import static org.bracmat.syntax.Operator.POWER;
import static org.bracmat.syntax.Operator.TIMES;
import static org.bracmat.syntax.Prefixes.MINUS;

import java.util.ArrayList;
import org.bracmat.term.Handover;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.bracmat.term.TermOrder;
import org.jspecify.annotations.Nullable;

/** Addition (algebra.md, section 5.2). */
final class Sums {
  /** On its way into a long sum or product, an element is compared with one in this many. */
  static final int STRIDE = 12;

  private final Algebra algebra;

  Sums(Algebra algebra) {
    this.algebra = algebra;
  }

  Term add(int flags, Term a, Term b) {
    boolean yields = yields(firstTerm(a), firstTerm(b));
    Term leader = yields ? b : a;
    Term other = yields ? a : b;
    if (!leader.is(PLUS)) {
      return join(flags, leader, other);
    }
    Node sum = (Node) leader;
    Node near = other.is(PLUS) ? sum : approach(other, sum);
    if (near != sum) {
      Term tail = yields ? merge(flags, a, near, true) : merge(flags, near, b, false);
      if (firstTerm(tail) == near.left()) {
        return Lists.withTail(sum, near, tail);
      }
    }
    return merge(flags, a, b, yields);
  }

  /** A tail of the sum such that the term belongs shortly after its first term; else the sum. */
  private static Node approach(Term term, Node sum) {
    Node ahead = strideFrom(sum);
    if (ahead == null || !isReal(term) || isImaginary(sum.left()) || Expansion.applies(term)) {
      return sum;
    }
    Term key = withoutCoefficient(term);
    Node near = sum;
    while (ahead != null && TermOrder.compare(withoutCoefficient(ahead.left()), key) < 0) {
      near = ahead;
      ahead = strideFrom(near);
    }
    return near;
  }

  /** No stride passes an imaginary term, since from there on the keys may be out of order. */
  private static @Nullable Node strideFrom(Node sum) {
    Node node = sum;
    for (int i = 0; i < STRIDE; i++) {
      if (!(node.right() instanceof Node next && next.is(PLUS)) || isImaginary(next.left())) {
        return null;
      }
      node = next;
    }
    return node;
  }

  private static boolean isReal(Term term) {
    return !isNumber(term) && !isImaginary(term);
  }

  /** A term that is taken brings the flags of its link; the last of a list gets {@code flags}. */
  private Term merge(int flags, Term first, Term second, boolean firstYields) {
    var taken = new ArrayList<Node>();
    Term a = first;
    Term b = second;
    boolean yields = firstYields;
    while ((yields ? b : a) instanceof Node link && link.is(PLUS)) {
      taken.add(link);
      if (yields) {
        b = link.right();
      } else {
        a = link.right();
      }
      yields = yields(firstTerm(a), firstTerm(b));
    }
    Term sum = yields ? join(flags, b, a) : join(flags, a, b);
    for (int i = taken.size() - 1; i >= 0; i--) {
      sum = rejoin(taken.get(i), sum);
    }
    return sum;
  }

  static boolean yields(Term a, Term b) {
    if (isNumber(a) || isNumber(b)) {
      return !isNumber(a);
    }
    Term x = withoutCoefficient(a);
    Term y = withoutCoefficient(b);
    if (!startsWithUnit(y)) {
      return startsWithUnit(x) || TermOrder.compare(x, y) > 0;
    }
    return compareKeys(key(a), key(b)) > 0;
  }

  /** A real term that meets its old neighbour again has nothing to settle with it. */
  private Term rejoin(Node link, Term sum) {
    Term term = link.left();
    return firstTerm(sum) == firstTerm(link.right()) && isReal(term)
        ? Node.of(PLUS, term, sum, link.flags())
        : join(link.flags(), term, sum);
  }

  private Term join(int flags, Term term, Term sum) {
    if (isZeroInValue(term) || isZeroInValue(sum)) {
      return Handover.pass(flags, isZeroInValue(term) ? sum : term);
    }
    if (Expansion.applies(term) || Expansion.applies(sum)) {
      var expansion = new Expansion(algebra);
      return add(flags, expansion.step(term), expansion.step(sum));
    }
    Term next = firstTerm(sum);
    Term rest = rest(PLUS, sum);
    if (isNumber(next)) {
      if (isNumber(term)) {
        return prepend(inherited(flags), Numbers.add((Numeral) term, (Numeral) next), rest);
      }
      return add(inherited(flags), next, prepend(0, term, rest));
    }
    if (isNumber(term)) {
      return Node.of(PLUS, term, sum, flags);
    }
    if (term.is(LOG) && next.is(LOG) && TermOrder.equal(left(term), left(next))) {
      Term argument = algebra.times(((Node) term).right(), ((Node) next).right());
      return rest == null
          ? algebra.apply(LOG, inherited(flags), left(term), argument)
          : add(inherited(flags), algebra.log(left(term), argument), rest);
    }
    return isImaginary(term) ? joinImaginary(flags, term, sum) : joinReal(flags, term, sum);
  }

  private Term joinImaginary(int flags, Term term, Term sum) {
    Node before = null;
    Term at = sum;
    while (!isImaginary(firstTerm(at))) {
      if (!at.is(PLUS)) {
        return append(flags, sum, at, term);
      }
      before = (Node) at;
      at = before.right();
    }
    Term key = key(term);
    Term otherKey = key(firstTerm(at));
    if (compareKeys(key, otherKey) == 0) {
      return collect(flags, term, sum, before, at);
    }
    return key != null && otherKey == null
        ? Handover.pass(flags, replaceTail(sum, at, add(0, term, at)))
        : Node.of(PLUS, term, sum, flags);
  }

  private Term joinReal(int flags, Term term, Term sum) {
    Term key = withoutCoefficient(term);
    Node before = null;
    Term at = sum;
    while (!isImaginary(firstTerm(at))) {
      int order = compareRefined(key, withoutCoefficient(firstTerm(at)));
      if (order == 0) {
        return collect(flags, term, sum, before, at);
      }
      if (order < 0) {
        break;
      }
      if (!at.is(PLUS)) {
        return append(flags, sum, at, term);
      }
      before = (Node) at;
      at = before.right();
    }
    return at == sum
        ? Node.of(PLUS, term, sum, flags)
        : Handover.pass(flags, replaceTail(sum, at, add(0, term, at)));
  }

  private static Term append(int flags, Term sum, Term last, Term term) {
    Term tail = Handover.bequeath(last.flags(), Node.of(PLUS, last, term));
    return Handover.pass(flags, replaceTail(sum, last, tail));
  }

  /** Collects the term with the first of the tail {@code at}, to which {@code before} links. */
  private Term collect(int flags, Term term, Term sum, @Nullable Node before, Term at) {
    Term other = firstTerm(at);
    Term rest = rest(PLUS, at);
    if (before != null) {
      Term tail = prepend(0, collected(0, term, other), rest);
      Term joined = add(inherited(before.flags()), before.left(), tail);
      return Handover.pass(flags, replaceTail(sum, before, joined));
    }
    int heir = Handover.passed(flags, inherited(at.flags()));
    return rest == null ? collected(heir, term, other) : add(heir, collected(0, term, other), rest);
  }

  private Term collected(int flags, Term term, Term other) {
    if (!isImaginary(term)) {
      Term key = withoutCoefficient(hasCoefficient(other) ? other : term);
      return algebra.times(flags, Numbers.add(coefficient(term), coefficient(other)), key);
    }
    Numeral total = Numbers.add(imaginaryPart(term), imaginaryPart(other));
    Term key = key(other);
    return algebra.times(flags, total, key == null ? Shapes.I : algebra.times(Shapes.I, key));
  }

  private static Numeral imaginaryPart(Term term) {
    return firstFactor(withoutCoefficient(term)).has(MINUS)
        ? Numbers.negate(coefficient(term))
        : coefficient(term);
  }

  /** The structural order, but a factored part of a power is multiplied out to meet a sum. */
  private int compareRefined(Term first, Term second) {
    Term a = first;
    Term b = second;
    while ((a.is(POWER) && b.is(POWER)) || (a.is(PLUS) && b.is(PLUS))) {
      int order = compareRefined(left(a), left(b));
      if (order != 0) {
        return order;
      }
      a = ((Node) a).right();
      b = ((Node) b).right();
    }
    if (a.is(PLUS) && isFactored(b)) {
      return compareRefined(a, multipliedOut(b));
    }
    if (b.is(PLUS) && isFactored(a)) {
      return compareRefined(multipliedOut(a), b);
    }
    return TermOrder.compare(a, b);
  }

  /** Whether it is a product of just two factors, the second a sum. */
  static boolean isFactored(Term term) {
    return term.is(TIMES) && ((Node) term).right().is(PLUS) && Expansion.applies(term);
  }

  private Term multipliedOut(Term term) {
    return add(0, SmallInt.ONE, add(0, term, SmallInt.MINUS_ONE));
  }

  /** The value of {@code term+rest}, or the term if there is no rest. */
  private Term prepend(int flags, Term term, @Nullable Term rest) {
    return rest == null ? Handover.bequeath(flags, term) : add(flags, term, rest);
  }

  private static Term replaceTail(Term sum, Term tail, Term replacement) {
    return sum == tail ? replacement : Lists.withTail((Node) sum, tail, replacement);
  }

  private static boolean isZeroInValue(Term term) {
    return isNumber(term) && ((Numeral) term).signum() == 0;
  }

  private static Term left(Term node) {
    return ((Node) node).left();
  }
}
