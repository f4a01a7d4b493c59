package org.bracmat.algebra;

import static org.bracmat.algebra.Shapes.TWO;
import static org.bracmat.algebra.Shapes.coefficient;
import static org.bracmat.algebra.Shapes.firstFactor;
import static org.bracmat.algebra.Shapes.inherited;
import static org.bracmat.algebra.Shapes.isE;
import static org.bracmat.algebra.Shapes.isImaginary;
import static org.bracmat.algebra.Shapes.isInteger;
import static org.bracmat.algebra.Shapes.isNegative;
import static org.bracmat.algebra.Shapes.isNumber;
import static org.bracmat.algebra.Shapes.isOne;
import static org.bracmat.algebra.Shapes.isPi;
import static org.bracmat.algebra.Shapes.isUnit;
import static org.bracmat.algebra.Shapes.isZero;
import static org.bracmat.algebra.Shapes.key;
import static org.bracmat.algebra.Shapes.opposite;
import static org.bracmat.algebra.Shapes.withoutCoefficient;
import static org.bracmat.syntax.Operator.LOG;
import static org.bracmat.syntax.Operator.PLUS;
import static org.bracmat.syntax.Operator.POWER;
import static org.bracmat.syntax.Operator.TIMES;
import static org.bracmat.syntax.Prefixes.INVERTED;
import static org.bracmat.syntax.Prefixes.MINUS;
import static org.bracmat.term.SmallInt.MINUS_ONE;
import static org.bracmat.term.SmallInt.ONE;
import static org.bracmat.term.SmallInt.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.bracmat.term.Handover;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.bracmat.term.TermOrder;
import org.jspecify.annotations.Nullable;

/** Exponentiation (algebra.md, section 6). */
final class Powers {
  /** An integer with more bits is not split into primes. */
  private static final int MAX_FACTORED_BITS = 32;

  private static final SmallInt FOUR = SmallInt.of(4);

  private final Algebra algebra;

  Powers(Algebra algebra) {
    this.algebra = algebra;
  }

  Term raise(int flags, Term base, Term exponent) {
    if (base instanceof Node inner && inner.is(POWER)) {
      return algebra.power(inherited(flags), inner.left(), algebra.times(inner.right(), exponent));
    }
    if (isZero(exponent)) {
      return ONE;
    }
    if (isOne(exponent) || isOne(base) || (isZero(base) && !isNegative(exponent))) {
      return Handover.pass(flags, base);
    }
    Term simpler = null;
    if (base.is(TIMES)) {
      simpler = distribute(inherited(flags), base, exponent);
    } else if (isNumber(exponent)) {
      simpler = toNumber(inherited(flags), base, (Numeral) exponent);
    } else if (exponent instanceof Node && (flags & INVERTED) == 0) {
      simpler = toTree(base, exponent);
    }
    return simpler != null ? simpler : Node.of(POWER, base, exponent, flags);
  }

  private @Nullable Term toNumber(int flags, Term base, Numeral exponent) {
    if (!isNumber(base)) {
      return isUnit(base) ? ofUnit(flags, base, exponent) : null;
    }
    Numeral number = (Numeral) base;
    if (!isInteger(exponent)) {
      return number.has(MINUS) ? null : root(flags, number, exponent);
    }
    if (number.signum() == 0 && exponent.signum() < 0) {
      return Handover.bequeath(flags ^ INVERTED, ZERO);
    }
    return keepsSpelling(number, exponent)
        ? Handover.pass(flags, number)
        : Handover.bequeath(flags, Numbers.power(number, exponent));
  }

  /** An odd power of any spelling of 1 or -1 is that spelling times {@code 1}. */
  private static boolean keepsSpelling(Numeral base, Numeral exponent) {
    return exponent.signum() > 0
        && (!base.isShort() || Math.abs(base.shortNumerator()) == base.shortDenominator())
        && base.numerator().abs().equals(base.denominator())
        && exponent.numerator().testBit(0);
  }

  private @Nullable Term root(int flags, Numeral base, Numeral exponent) {
    BigInteger numerator = base.numerator();
    List<Term> factors = new ArrayList<>();
    long rest = numerator.bitLength() > MAX_FACTORED_BITS ? 0 : numerator.longValue();
    for (long prime = leastFactor(rest, 2); prime > 0; prime = leastFactor(rest, prime)) {
      int times = 0;
      for (; rest % prime == 0; rest /= prime) {
        times++;
      }
      Term share = algebra.times(SmallInt.of(times), exponent);
      if (rest == 1 && factors.isEmpty() && !base.isFraction()) {
        return algebra.power(flags, SmallInt.of(prime), share);
      }
      factors.add(algebra.power(SmallInt.of(prime), share));
    }
    if (factors.isEmpty()) {
      if (!base.isFraction()) {
        return null;
      }
      factors.add(algebra.power(Numeral.of(numerator), exponent));
    } else if (rest > 1) {
      factors.add(algebra.power(SmallInt.of(rest), exponent));
    }
    if (base.isFraction()) {
      factors.add(algebra.power(algebra.power(Numbers.den(base), exponent), MINUS_ONE));
    }
    return product(flags, factors);
  }

  /** The least divisor from a prime up to the square root, or 0. Doubles divide much faster. */
  private static long leastFactor(long number, long from) {
    double dividend = (double) number;
    for (long trial = from; trial * trial <= number; trial += trial == 2 ? 1 : 2) {
      long quotient = (long) (dividend / (double) trial);
      if (quotient * trial == number) {
        return trial;
      }
    }
    return 0;
  }

  private @Nullable Term ofUnit(int flags, Term unit, Numeral exponent) {
    if (exponent.signum() < 0) {
      return algebra.power(flags, opposite(unit), Numbers.magnitude(exponent));
    }
    if (Numeral.compare(exponent, TWO) < 0) {
      return null;
    }
    Numeral quarterTurns = Numbers.mod(exponent, FOUR);
    int pastHalf = Numeral.compare(quarterTurns, TWO);
    if (quarterTurns.signum() == 0 || pastHalf == 0) {
      return pastHalf == 0 ? MINUS_ONE : ONE;
    }
    return pastHalf > 0
        ? algebra.power(flags, opposite(unit), Numbers.add(FOUR, Numbers.negate(quarterTurns)))
        : algebra.power(flags, unit, quarterTurns);
  }

  private Term distribute(int flags, Term product, Term exponent) {
    List<Term> factors = new ArrayList<>();
    Term rest = product;
    while (rest instanceof Node link && link.is(TIMES) && link.succeeded()) {
      factors.add(algebra.power(link.left(), exponent));
      rest = link.right();
    }
    factors.add(algebra.power(rest, exponent));
    return product(flags, factors);
  }

  /** The value of a chain of two or more factors, whose top node has these flags. */
  private Term product(int flags, List<Term> factors) {
    if (flags == 0) {
      return algebra.product(factors.toArray(new Term[0]));
    }
    return algebra.times(flags, factors.get(0), product(0, factors.subList(1, factors.size())));
  }

  /** Rows 8 to 10. */
  private @Nullable Term toTree(Term base, Term exponent) {
    List<Term> terms = Lists.elements(PLUS, exponent);
    for (int i = 0; i < terms.size(); i++) {
      Term undone = undoLogarithm(base, terms.get(i));
      if (undone != null) {
        return algebra.times(algebra.power(base, algebra.others(PLUS, terms, i, 1)), undone);
      }
    }
    if (!isE(base)) {
      return null;
    }
    for (int i = 0; i < terms.size(); i++) {
      Term key = key(terms.get(i));
      if (key != null && isPi(key) && isImaginary(terms.get(i))) {
        return turn(base, terms.get(i), algebra.others(PLUS, terms, i, 1));
      }
    }
    return mayHideTurn(exponent)
        ? algebra.power(base, algebra.plus(MINUS_ONE, algebra.plus(ONE, exponent)))
        : null;
  }

  /** The base raised to a term that has a logarithm to that base as a factor. */
  private @Nullable Term undoLogarithm(Term base, Term term) {
    List<Term> factors = Lists.elements(TIMES, term);
    for (int i = 0; i < factors.size(); i++) {
      if (factors.get(i) instanceof Node log && log.is(LOG) && TermOrder.equal(log.left(), base)) {
        return algebra.power(log.right(), algebra.others(TIMES, factors, i, 1));
      }
    }
    return null;
  }

  /** {@code e^(others+angle)}, where the angle is a multiple of {@code i*pi}. */
  private Term turn(Term e, Term angle, Term others) {
    Numeral halfTurns = coefficient(angle);
    Term unitTimesPi = withoutCoefficient(angle);
    if (Numeral.compare(halfTurns, ONE) <= 0) {
      Term rotation = algebra.power(firstFactor(unitTimesPi), algebra.times(TWO, halfTurns));
      return algebra.times(algebra.power(e, others), rotation);
    }
    Numeral reduced = Numbers.add(Numbers.mod(Numbers.add(halfTurns, ONE), TWO), MINUS_ONE);
    return algebra.power(e, algebra.plus(others, algebra.times(reduced, unitTimesPi)));
  }

  /** Whether multiplying it out may bring {@code i} and {@code pi} together. */
  private static boolean mayHideTurn(Term exponent) {
    boolean found = false;
    for (Term factor : Lists.elements(TIMES, exponent)) {
      if (found && factor.is(PLUS)) {
        for (Term term : Lists.elements(PLUS, factor)) {
          for (Term inner : Lists.elements(TIMES, term)) {
            if (isUnit(inner) || isPi(inner)) {
              return Expansion.applies(exponent);
            }
          }
        }
      }
      found |= isUnit(factor) || isPi(factor);
    }
    return false;
  }
}
