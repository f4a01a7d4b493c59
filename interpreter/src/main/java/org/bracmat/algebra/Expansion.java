package org.bracmat.algebra;

import static org.bracmat.algebra.Shapes.firstFactor;
import static org.bracmat.algebra.Shapes.isInteger;
import static org.bracmat.algebra.Shapes.rest;
import static org.bracmat.syntax.Operator.PLUS;
import static org.bracmat.syntax.Operator.POWER;
import static org.bracmat.syntax.Operator.TIMES;
import static org.bracmat.term.SmallInt.ONE;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;

/** Multiplies out a term that has a sum, or a whole power of one, as a factor (section 5.3). */
final class Expansion {
  /** The binomial coefficients of a higher power would not fit any memory. */
  private static final int MAX_DEGREE = 1 << 20;

  private final Algebra algebra;

  Expansion(Algebra algebra) {
    this.algebra = algebra;
  }

  /** Whether the term is expandable. */
  static boolean applies(Term term) {
    if (!term.is(TIMES)) {
      return isPowerOfSum(term) && term.succeeded();
    }
    for (Term rest = term; rest != null; rest = rest(TIMES, rest)) {
      Term factor = firstFactor(rest);
      if (factor.is(PLUS) || isPowerOfSum(factor)) {
        return term.succeeded();
      }
    }
    return false;
  }

  private static boolean isPowerOfSum(Term factor) {
    return factor instanceof Node power
        && power.is(POWER)
        && power.left().is(PLUS)
        && isInteger(power.right())
        && Numeral.compare((Numeral) power.right(), ONE) > 0;
  }

  /** The outcome of one step; a term that is not expandable stays. */
  Term step(Term term) {
    if (!applies(term)) {
      return term;
    }
    Site site = Site.in(term);
    if (!site.factor.is(PLUS)) {
      return settle(around(site, binomial(site.factor)));
    }
    Term polynomial = Polynomial.ofProduct(algebra, term);
    return polynomial != null ? polynomial : distribute(site);
  }

  /** {@code G*b*K+G*c*K}, in a loop for as long as {@code G*c*K} takes the same step. */
  private Term distribute(Site first) {
    var heads = new ArrayList<Term>();
    var tails = new ArrayList<Term>();
    Site site = first;
    Term head;
    Term tail;
    while (true) {
      algebra.step();
      head = around(site, ((Node) site.factor).left());
      tail = around(site, ((Node) site.factor).right());
      if (head.is(PLUS) || Shapes.isZero(head) || !applies(tail)) {
        break;
      }
      site = Site.in(tail);
      if (!site.factor.is(PLUS)) {
        break;
      }
      heads.add(head);
      tails.add(tail);
    }
    Term sum = settle(algebra.plus(head, tail));
    for (int i = heads.size() - 1; i >= 0; i--) {
      algebra.step();
      Term part = step(heads.get(i));
      boolean yields = Sums.yields(heads.get(i), tails.get(i));
      sum = settle(yields ? algebra.plus(sum, part) : algebra.plus(part, sum));
    }
    return sum;
  }

  /** The X of a sum, or of a sum to an integer above 1. */
  private Term binomial(Term power) {
    Node sum = (Node) Shapes.base(power);
    if (!(Shapes.exponent(power) instanceof SmallInt exponent) || exponent.value() > MAX_DEGREE) {
      throw Numbers.tooLarge();
    }
    int n = (int) exponent.value();
    Term b = sum.left();
    Term c = sum.right();
    if (n == 1) {
      return algebra.plus(b, c);
    }
    Term polynomial = c.is(PLUS) ? Polynomial.ofPower(algebra, sum, n) : null;
    if (polynomial != null) {
      return polynomial;
    }
    Term[] terms = new Term[n + 1];
    terms[0] = raised(b, n);
    terms[1] = raised(c, n);
    Numeral ways = ONE;
    for (int k = 1; k < n; k++) {
      algebra.step();
      ways = Numbers.div(Numbers.multiply(ways, SmallInt.of(n - k + 1L)), SmallInt.of(k));
      Term others = raised(c, n - k);
      if (others.is(PLUS) || isPowerOfSum(others)) {
        others = binomial(others);
      }
      terms[k + 1] = algebra.times(ways, algebra.times(raised(b, k), others));
    }
    return algebra.sum(terms);
  }

  /** Even a failed term is its own first power here. */
  private Term raised(Term term, int exponent) {
    return exponent == 1 ? term : algebra.power(term, SmallInt.of(exponent));
  }

  /** Adds the first term of a sum once more to the rest. */
  private Term settle(Term outcome) {
    return outcome instanceof Node sum && sum.is(PLUS)
        ? algebra.plus(sum.flags(), sum.left(), sum.right())
        : outcome;
  }

  private Term around(Site site, Term replacement) {
    return algebra.times(site.before, algebra.times(replacement, site.after));
  }

  /** The factor that a step takes apart, between the products of the other factors. */
  private record Site(Term before, Term factor, Term after) {
    static Site in(Term term) {
      List<Term> factors = Lists.elements(TIMES, term);
      int chosen = 0;
      while (chosen < factors.size() && !isPowerOfSum(factors.get(chosen))) {
        chosen++;
      }
      if (chosen == factors.size()) {
        chosen = 0;
        while (!factors.get(chosen).is(PLUS)) {
          chosen++;
        }
      }
      return new Site(
          Algebra.chain(TIMES, factors.subList(0, chosen)),
          factors.get(chosen),
          Algebra.chain(TIMES, factors.subList(chosen + 1, factors.size())));
    }
  }
}
