package org.bracmat.algebra;

import static org.bracmat.algebra.Shapes.inherited;
import static org.bracmat.algebra.Shapes.isNegative;
import static org.bracmat.algebra.Shapes.isNumber;
import static org.bracmat.algebra.Shapes.isOne;
import static org.bracmat.algebra.Shapes.isZero;
import static org.bracmat.syntax.Operator.LOG;
import static org.bracmat.syntax.Operator.TIMES;
import static org.bracmat.syntax.Prefixes.INVERTED;
import static org.bracmat.term.SmallInt.MINUS_ONE;
import static org.bracmat.term.SmallInt.ONE;

import java.math.BigInteger;
import java.util.List;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.bracmat.term.TermOrder;
import org.jspecify.annotations.Nullable;

/** Logarithms (algebra.md, section 7). */
final class Logarithms {
  private static final int MANTISSA_BITS = 53;

  private final Algebra algebra;

  Logarithms(Algebra algebra) {
    this.algebra = algebra;
  }

  Term take(int flags, Term base, Term argument) {
    if (TermOrder.equal(base, argument)) {
      return ONE;
    }
    Term simpler = null;
    if (argument instanceof Node) {
      simpler = isOne(base) || (flags & INVERTED) != 0 ? null : takeOutBase(base, argument);
    } else if (isOne(argument)) {
      simpler = SmallInt.ZERO;
    } else if (isNumber(argument) && isUsableBase(base)) {
      simpler = ofNumber(inherited(flags), base, (Numeral) argument);
    }
    return simpler != null ? simpler : Node.of(LOG, base, argument, flags);
  }

  private static boolean isUsableBase(Term base) {
    return !(base instanceof Node || isZero(base) || isOne(base) || isNegative(base));
  }

  private @Nullable Term takeOutBase(Term base, Term argument) {
    List<Term> factors = Lists.elements(TIMES, argument);
    List<Term> run = Lists.elements(TIMES, base);
    for (int i = 0; i + run.size() <= factors.size(); i++) {
      Term candidate = Lists.of(TIMES, factors.subList(i, i + run.size()));
      boolean whole = TermOrder.equal(candidate, base);
      if (whole || TermOrder.equal(Shapes.base(candidate), base)) {
        Term others = algebra.others(TIMES, factors, i, run.size());
        return algebra.plus(whole ? ONE : Shapes.exponent(candidate), algebra.log(base, others));
      }
    }
    return null;
  }

  private @Nullable Term ofNumber(int flags, Term base, Numeral argument) {
    if (argument.signum() < 0) {
      Term scale = algebra.power(algebra.log(Shapes.E, base), MINUS_ONE);
      Term halfTurn = algebra.times(Shapes.I, algebra.times(Shapes.PI, scale));
      return algebra.plus(flags, halfTurn, algebra.log(base, Numbers.negate(argument)));
    }
    if (argument.signum() == 0 || !isNumber(base)) {
      return null;
    }
    Numeral radix = (Numeral) base;
    int size = Numeral.compare(radix, ONE);
    if (size == 0 || radix.signum() == 0) {
      return null;
    }
    return size < 0
        ? algebra.times(flags, MINUS_ONE, algebra.log(Numbers.reciprocal(radix), argument))
        : splitOffFloor(flags, radix, argument);
  }

  /** Row 8, for a base above 1. It leaps by an estimate that errs on the near side of the floor. */
  private @Nullable Term splitOffFloor(int flags, Numeral base, Numeral argument) {
    int direction = direction(base, argument);
    if (direction == 0) {
      return null;
    }
    double estimate = log2(argument) / log2(base);
    long floor = Double.isFinite(estimate) ? (long) (estimate * (1 - 1e-6)) : 0;
    Numeral rest = Numbers.multiply(argument, Numbers.power(base, SmallInt.of(-floor)));
    for (int step = direction(base, rest); step != 0; step = direction(base, rest)) {
      algebra.step();
      floor += step;
      rest = Numbers.multiply(rest, step > 0 ? Numbers.reciprocal(base) : base);
    }
    Term further = algebra.plus(SmallInt.of(floor - direction), algebra.log(base, rest));
    return algebra.plus(flags, SmallInt.of(direction), further);
  }

  /** 1 if the number is above the base, -1 if it is below 1, else 0. */
  private static int direction(Numeral base, Numeral number) {
    return Numeral.compare(number, base) > 0 ? 1 : Numeral.compare(number, ONE) < 0 ? -1 : 0;
  }

  private static double log2(Numeral positive) {
    return log2(positive.numerator()) - log2(positive.denominator());
  }

  private static double log2(BigInteger positive) {
    int shift = Math.max(0, positive.bitLength() - MANTISSA_BITS);
    return shift + Math.log(positive.shiftRight(shift).doubleValue()) / Math.log(2);
  }
}
