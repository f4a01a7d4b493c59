package org.bracmat.algebra;

import static org.bracmat.syntax.Prefixes.MINUS;

import java.math.BigInteger;
import org.bracmat.term.Numeral;
import org.bracmat.term.Rational;
import org.bracmat.term.SmallInt;

/** Exact arithmetic. Operands may have any spelling; results are plain, and in lowest terms. */
public final class Numbers {
  /** Just under what a {@link BigInteger} can hold. */
  private static final long MAX_BITS = Integer.MAX_VALUE - 64L;

  private Numbers() {}

  public static Numeral add(Numeral a, Numeral b) {
    if (a instanceof SmallInt x && b instanceof SmallInt y) {
      long sum = x.value() + y.value();
      if (((x.value() ^ sum) & (y.value() ^ sum)) >= 0 && sum != Long.MIN_VALUE) {
        return SmallInt.of(sum);
      }
    }
    if (!a.isFraction() && !b.isFraction()) {
      return Numeral.of(a.numerator().add(b.numerator()));
    }
    if (a.isShort() && b.isShort()) {
      return fraction(
          a.shortNumerator() * b.shortDenominator() + b.shortNumerator() * a.shortDenominator(),
          a.shortDenominator() * b.shortDenominator());
    }
    return addReduced(reduced(a), reduced(b));
  }

  /** Only a factor that the denominators share can cancel, which keeps both gcds small. */
  private static Numeral addReduced(Numeral a, Numeral b) {
    BigInteger shared = Gcd.of(a.denominator(), b.denominator());
    BigInteger onlyOfA = over(a.denominator(), shared);
    BigInteger onlyOfB = over(b.denominator(), shared);
    BigInteger sum = times(a.numerator(), onlyOfB).add(times(b.numerator(), onlyOfA));
    BigInteger cancelled = Gcd.of(sum, shared);
    return Numeral.of(over(sum, cancelled), times(onlyOfA, over(b.denominator(), cancelled)));
  }

  public static Numeral multiply(Numeral a, Numeral b) {
    if (a instanceof SmallInt x && b instanceof SmallInt y) {
      long product = x.value() * y.value();
      if (Math.multiplyHigh(x.value(), y.value()) == product >> 63 && product != Long.MIN_VALUE) {
        return SmallInt.of(product);
      }
    }
    if (!a.isFraction() && !b.isFraction()) {
      return Numeral.of(times(a.numerator(), b.numerator()));
    }
    if (a.isShort() && b.isShort()) {
      return fraction(
          a.shortNumerator() * b.shortNumerator(), a.shortDenominator() * b.shortDenominator());
    }
    return multiplyReduced(reduced(a), reduced(b));
  }

  private static Numeral multiplyReduced(Numeral a, Numeral b) {
    BigInteger falling = Gcd.of(a.numerator(), b.denominator());
    BigInteger rising = Gcd.of(b.numerator(), a.denominator());
    return Numeral.of(
        times(over(a.numerator(), falling), over(b.numerator(), rising)),
        times(over(a.denominator(), rising), over(b.denominator(), falling)));
  }

  /** The integer q with {@code 0 <= x - q*y < |y|}; y is not zero. */
  public static Numeral div(Numeral x, Numeral y) {
    if (x instanceof SmallInt a && y instanceof SmallInt b) {
      return SmallInt.of(div(a.value(), b.value()));
    }
    BigInteger divisor = times(y.numerator(), x.denominator());
    BigInteger[] parts = times(x.numerator(), y.denominator()).divideAndRemainder(divisor);
    return Numeral.of(
        parts[1].signum() < 0 ? parts[0].subtract(BigInteger.valueOf(divisor.signum())) : parts[0]);
  }

  public static long div(long x, long y) {
    return y > 0 ? Math.floorDiv(x, y) : -Math.floorDiv(x, -y);
  }

  /** The remainder of {@link #div}, which is never negative. */
  public static Numeral mod(Numeral x, Numeral y) {
    if (x instanceof SmallInt a && y instanceof SmallInt b) {
      return SmallInt.of(mod(a.value(), b.value()));
    }
    BigInteger divisor = times(y.numerator(), x.denominator()).abs();
    BigInteger remainder = times(x.numerator(), y.denominator()).mod(divisor);
    return fraction(remainder, times(x.denominator(), y.denominator()));
  }

  public static long mod(long x, long y) {
    return Math.floorMod(x, Math.abs(y));
  }

  /** The denominator as it is spelled. */
  public static Numeral den(Numeral x) {
    return x.isFraction() ? Numeral.of(x.denominator()) : SmallInt.ONE;
  }

  /** The exponent is an integer, and is not negative if the base is zero. */
  static Numeral power(Numeral base, Numeral exponent) {
    Numeral x = exponent.signum() < 0 ? reciprocal(base) : reduced(base);
    if (exponent instanceof SmallInt small && Math.abs(small.value()) == 1) {
      return x;
    }
    if (x.isShort() && exponent.isShort()) {
      long top = x.shortNumerator();
      long bottom = x.shortDenominator();
      long count = Math.abs(exponent.shortNumerator());
      if (count * (Long.SIZE - Long.numberOfLeadingZeros(Math.abs(top) | bottom)) < Long.SIZE) {
        return Numeral.of(power(top, count), power(bottom, count));
      }
    }
    BigInteger times = exponent.numerator().abs();
    return Numeral.of(power(x.numerator(), times), power(x.denominator(), times));
  }

  private static long power(long base, long times) {
    long power = 1;
    for (long i = 0; i < times; i++) {
      power *= base;
    }
    return power;
  }

  private static BigInteger power(BigInteger base, BigInteger times) {
    BigInteger magnitude = base.abs();
    if (magnitude.bitLength() <= 1) {
      return times.signum() == 0 ? BigInteger.ONE : times.testBit(0) ? base : magnitude;
    }
    if (times.bitLength() >= Integer.SIZE || magnitude.bitLength() * times.longValue() > MAX_BITS) {
      throw tooLarge();
    }
    return base.pow(times.intValue());
  }

  /** The number is not zero. */
  static Numeral reciprocal(Numeral number) {
    Numeral x = reduced(number);
    if (x.isShort()) {
      return Numeral.of(x.signum() * x.shortDenominator(), Math.abs(x.shortNumerator()));
    }
    return x.signum() < 0
        ? Numeral.of(x.denominator().negate(), x.numerator().negate())
        : Numeral.of(x.denominator(), x.numerator());
  }

  static Numeral negate(Numeral number) {
    return multiply(SmallInt.MINUS_ONE, number);
  }

  /** Unlike all else here, this keeps the spelling and the prefixes. */
  static Numeral magnitude(Numeral number) {
    return (Numeral) number.without(MINUS);
  }

  /** Whether computing with it would give the same spelling. */
  static boolean isReduced(Numeral number) {
    return !number.isFraction()
        || ((Rational) number).isComputed()
        || (!isUnity(number.denominator())
            && isUnity(Gcd.of(number.numerator(), number.denominator())));
  }

  /** What ends a run that asks for a result no memory could hold. */
  static OutOfMemoryError tooLarge() {
    return new OutOfMemoryError("the result is too large");
  }

  private static Numeral reduced(Numeral number) {
    if (number instanceof SmallInt small) {
      return SmallInt.of(small.value());
    }
    return number instanceof Rational rational && rational.isComputed() && Shapes.isPlain(number)
        ? number
        : fraction(number.numerator(), number.denominator());
  }

  private static Numeral fraction(BigInteger numerator, BigInteger denominator) {
    BigInteger shared = Gcd.of(numerator, denominator);
    return Numeral.of(over(numerator, shared), over(denominator, shared));
  }

  private static Numeral fraction(long numerator, long denominator) {
    long shared = Gcd.of(Math.abs(numerator), denominator);
    return shared == 1
        ? Numeral.of(numerator, denominator)
        : Numeral.of(numerator / shared, denominator / shared);
  }

  private static BigInteger times(BigInteger a, BigInteger b) {
    if (isUnity(a) || isUnity(b)) {
      return isUnity(a) ? b : a;
    }
    if ((long) a.bitLength() + b.bitLength() > MAX_BITS) {
      throw tooLarge();
    }
    return a.multiply(b);
  }

  private static BigInteger over(BigInteger dividend, BigInteger divisor) {
    return isUnity(divisor) ? dividend : dividend.divide(divisor);
  }

  private static boolean isUnity(BigInteger integer) {
    return integer.equals(BigInteger.ONE);
  }
}
