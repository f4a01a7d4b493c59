package org.bracmat.algebra;

import java.math.BigInteger;

/** Greatest common divisors. {@link BigInteger#gcd} takes a pass for every bit or two. */
final class Gcd {
  /** How many leading bits stand in for a long number. */
  private static final int LEADING_BITS = 62;

  private Gcd() {}

  /** Neither is negative. After one division it goes by shifts, which cost far less. */
  static long of(long first, long second) {
    long a = Math.min(first, second);
    long b = a == 0 ? Math.max(first, second) : Math.max(first, second) % a;
    if (a == 0 || b == 0) {
      return a | b;
    }
    int twos = Long.numberOfTrailingZeros(a | b);
    a >>= Long.numberOfTrailingZeros(a);
    while (b != 0) {
      b >>= Long.numberOfTrailingZeros(b);
      long difference = Math.abs(a - b);
      a = Math.min(a, b);
      b = difference;
    }
    return a << twos;
  }

  /** Lehmer's method (Knuth, The Art of Computer Programming, 4.5.2, algorithm L). */
  static BigInteger of(BigInteger first, BigInteger second) {
    if (first.equals(BigInteger.ONE) || second.equals(BigInteger.ONE)) {
      return BigInteger.ONE;
    }
    BigInteger x = first.abs();
    BigInteger y = second.abs();
    if (isPowerOfTwo(x) || isPowerOfTwo(y)) {
      return BigInteger.ONE.shiftLeft(x.or(y).getLowestSetBit());
    }
    BigInteger[] pair = {x.max(y), x.min(y)};
    while (pair[1].bitLength() >= Long.SIZE) {
      advance(pair);
    }
    if (pair[1].signum() == 0) {
      return pair[0];
    }
    BigInteger fitting = pair[0].bitLength() < Long.SIZE ? pair[0] : pair[0].remainder(pair[1]);
    return BigInteger.valueOf(of(fitting.longValue(), pair[1].longValue()));
  }

  private static boolean isPowerOfTwo(BigInteger natural) {
    return natural.signum() > 0 && natural.getLowestSetBit() == natural.bitLength() - 1;
  }

  /** Takes all the steps of Euclid's algorithm that the leading bits decide, and at least one. */
  private static void advance(BigInteger[] pair) {
    BigInteger larger = pair[0];
    BigInteger smaller = pair[1];
    int shift = larger.bitLength() - LEADING_BITS;
    long u = larger.shiftRight(shift).longValue();
    long v = smaller.shiftRight(shift).longValue();
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (v + c != 0 && v + d != 0) {
      long quotient = (u + a) / (v + c);
      if (quotient != (u + b) / (v + d)) {
        break;
      }
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      long nextV = u - quotient * v;
      a = c;
      b = d;
      u = v;
      c = nextC;
      d = nextD;
      v = nextV;
    }
    pair[0] = b == 0 ? smaller : combination(a, larger, b, smaller);
    pair[1] = b == 0 ? larger.remainder(smaller) : combination(c, larger, d, smaller);
  }

  private static BigInteger combination(long m, BigInteger x, long n, BigInteger y) {
    return x.multiply(BigInteger.valueOf(m)).add(y.multiply(BigInteger.valueOf(n)));
  }
}
