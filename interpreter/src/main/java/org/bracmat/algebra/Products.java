package org.bracmat.algebra;

import static org.bracmat.algebra.Shapes.base;
import static org.bracmat.algebra.Shapes.compareBases;
import static org.bracmat.algebra.Shapes.exponent;
import static org.bracmat.algebra.Shapes.firstFactor;
import static org.bracmat.algebra.Shapes.inherited;
import static org.bracmat.algebra.Shapes.isNegative;
import static org.bracmat.algebra.Shapes.isNumber;
import static org.bracmat.algebra.Shapes.isOne;
import static org.bracmat.algebra.Shapes.isUnit;
import static org.bracmat.algebra.Shapes.isZero;
import static org.bracmat.algebra.Shapes.opposite;
import static org.bracmat.algebra.Shapes.rest;
import static org.bracmat.syntax.Operator.PLUS;
import static org.bracmat.syntax.Operator.POWER;
import static org.bracmat.syntax.Operator.TIMES;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.term.Handover;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Multiplication (algebra.md, section 4). */
final class Products {
  private final Algebra algebra;

  Products(Algebra algebra) {
    this.algebra = algebra;
  }

  /** A factor brings the flags of its link; the last factor of {@code a} gets {@code flags}. */
  Term multiply(int flags, Term a, Term b) {
    if (!a.is(TIMES)) {
      return put(flags, a, b);
    }
    var links = new ArrayList<Node>();
    Term last = a;
    while (last instanceof Node link && link.is(TIMES)) {
      links.add(link);
      last = link.right();
    }
    if (links.size() >= Batches.WORTH_SORTING && flags == 0 && b.is(TIMES)) {
      Term sorted = Batches.sorted(algebra, TIMES, new Term[] {a, b}, 0);
      if (sorted != null) {
        return sorted;
      }
    }
    return putBack(links, put(flags, last, b));
  }

  private Term putBack(List<Node> links, Term tail) {
    Term product = tail;
    for (int i = links.size() - 1; i >= 0; i--) {
      product = put(links.get(i).flags(), links.get(i).left(), product);
    }
    return product;
  }

  private Term put(int flags, Term factor, Term product) {
    if (isOne(product)) {
      return Handover.pass(flags, factor);
    }
    if (isZero(product) || isZero(factor)) {
      return SmallInt.ZERO;
    }
    if (isOne(factor)) {
      return Handover.pass(flags, product);
    }
    Term next = firstFactor(product);
    Term rest = rest(TIMES, product);
    if (isNumber(factor) && isNumber(next)) {
      return prepend(inherited(flags), Numbers.multiply((Numeral) factor, (Numeral) next), rest);
    }
    int order = compareBases(base(factor), base(next));
    if (order == 0) {
      return addExponents(inherited(flags), factor, next, rest);
    }
    if (order > 0) {
      if (rest == null) {
        return put(flags, next, factor);
      }
      return isNumber(base(next))
          ? multiply(inherited(flags), next, put(0, factor, rest))
          : putFurther(flags, factor, (Node) product);
    }
    if (isUnit(base(next)) && (isNegative(factor) || isUnit(base(factor)))) {
      return meetUnit(inherited(flags), factor, next, rest);
    }
    return Node.of(TIMES, factor, product, flags);
  }

  /** Row 7, for as long as it applies. The factor is known to belong after the first. */
  private Term putFurther(int flags, Term factor, Node product) {
    Term base = base(factor);
    Node link = lastBefore(base, lastBefore(base, product, Sums.STRIDE), 1);
    Term tail = put(link.flags(), link.left(), put(flags, factor, link.right()));
    if (link == product) {
      return tail;
    }
    if (firstFactor(tail) == link.left()) {
      return Lists.withTail(product, link, tail);
    }
    var passed = new ArrayList<Node>();
    for (Node each = product; each != link; each = (Node) each.right()) {
      passed.add(each);
    }
    return putBack(passed, tail);
  }

  /**
   * Goes on by whole strides for as long as it lands on a link whose factor sorts before a base.
   */
  private static Node lastBefore(Term base, Node product, int stride) {
    Node passed = product;
    int distance = 0;
    for (Term rest = product.right();
        rest instanceof Node link && link.is(TIMES);
        rest = link.right()) {
      if (++distance == stride) {
        if (compareBases(base, base(link.left())) <= 0) {
          break;
        }
        passed = link;
        distance = 0;
      }
    }
    return passed;
  }

  private Term addExponents(int flags, Term factor, Term next, @Nullable Term rest) {
    Term base = base(next.is(POWER) ? next : factor);
    Term exponent;
    if (!factor.is(POWER) && !next.is(POWER)) {
      exponent = Shapes.TWO;
    } else if (base.succeeded()) {
      exponent = algebra.plus(exponent(factor), exponent(next));
    } else {
      // A power stops at a failed base, and so never works out its exponent.
      exponent =
          next.is(POWER)
              ? Node.of(PLUS, exponent(factor), exponent(next))
              : Node.of(PLUS, SmallInt.ONE, exponent(factor));
    }
    return powerTimes(flags, base, exponent, rest);
  }

  /** Rows 5, 8 and 9: a negative number or a power of {@code i} stands before a power of a unit. */
  private Term meetUnit(int flags, Term factor, Term next, @Nullable Term rest) {
    if (!isNumber(factor)) {
      Term negated = algebra.times(SmallInt.MINUS_ONE, exponent(next));
      return powerTimes(flags, base(factor), algebra.plus(exponent(factor), negated), rest);
    }
    Numeral magnitude = Numbers.magnitude((Numeral) factor);
    if (!next.is(POWER)) {
      return rest == null
          ? multiply(flags, magnitude, opposite(next))
          : multiply(flags, multiply(0, magnitude, opposite(next)), rest);
    }
    Term exponent = algebra.plus(exponent(next), Shapes.TWO);
    return multiply(flags, magnitude, powerTimes(0, base(next), exponent, rest));
  }

  private Term powerTimes(int flags, Term base, Term exponent, @Nullable Term rest) {
    return rest == null
        ? algebra.power(flags, base, exponent)
        : multiply(flags, algebra.power(base, exponent), rest);
  }

  private Term prepend(int flags, Term factor, @Nullable Term rest) {
    return rest == null ? Handover.bequeath(flags, factor) : put(flags, factor, rest);
  }
}
