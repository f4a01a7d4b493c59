package org.bracmat.algebra;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/** {@code (re + im*i) / over} in lowest terms: arithmetic that shares no code with the algebra. */
record Complex(BigInteger re, BigInteger im, BigInteger over) {
  static final Complex I = new Complex(ZERO, ONE, ONE);

  Complex {
    if (over.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger shared = re.gcd(im).gcd(over);
    re = re.divide(shared);
    im = im.divide(shared);
    over = over.divide(shared);
  }

  static Complex of(long numerator, long denominator) {
    return new Complex(BigInteger.valueOf(numerator), ZERO, BigInteger.valueOf(denominator));
  }

  Complex plus(Complex z) {
    return new Complex(
        re.multiply(z.over).add(z.re.multiply(over)),
        im.multiply(z.over).add(z.im.multiply(over)),
        over.multiply(z.over));
  }

  Complex times(Complex z) {
    return new Complex(
        re.multiply(z.re).subtract(im.multiply(z.im)),
        re.multiply(z.im).add(im.multiply(z.re)),
        over.multiply(z.over));
  }

  Complex power(int exponent) {
    if (exponent < 0) {
      BigInteger norm = re.pow(2).add(im.pow(2));
      return new Complex(re.multiply(over), im.negate().multiply(over), norm).power(-exponent);
    }
    return exponent == 0 ? of(1, 1) : times(power(exponent - 1));
  }
}
