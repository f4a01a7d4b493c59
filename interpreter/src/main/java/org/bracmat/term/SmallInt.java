package org.bracmat.term;

import static org.bracmat.syntax.Prefixes.MINUS;

import java.math.BigInteger;
import org.bracmat.syntax.Span;
import org.jspecify.annotations.Nullable;

/** An integer whose magnitude fits a {@code long}. Its text is made on demand. */
public sealed class SmallInt extends Numeral {
  public static final SmallInt ZERO = new SmallInt(0, 0);
  public static final SmallInt ONE = new SmallInt(1, 0);
  public static final SmallInt MINUS_ONE = new SmallInt(-1, MINUS);

  /** What a local variable or an array element starts as. */
  public static final SmallInt IMPLICIT_ZERO = new SmallInt(0, Marks.IMPLICIT);

  private final long value;

  private SmallInt(long value, int flags) {
    super(flags);
    this.value = value;
  }

  /** Any value but {@link Long#MIN_VALUE}, whose magnitude does not fit. */
  public static SmallInt of(long value) {
    return new SmallInt(value, (int) (value >> 63) & MINUS);
  }

  /** The sign is taken from the flags. */
  public static SmallInt withMagnitude(long magnitude, int flags) {
    return new SmallInt(signed(magnitude, flags), flags);
  }

  static boolean fits(BigInteger integer) {
    return integer.bitLength() < Long.SIZE && integer.longValue() != Long.MIN_VALUE;
  }

  private static long signed(long magnitude, int flags) {
    return (flags & MINUS) == 0 ? magnitude : -magnitude;
  }

  public final long value() {
    return value;
  }

  /** Whether it is a finished success with no prefix but its sign. */
  public final boolean isPlain() {
    return !has(~(MINUS | Marks.IMPLICIT));
  }

  /** The sum; null if it does not fit, or if prefixes or the spelling of a zero have a say. */
  public final @Nullable SmallInt plainSum(SmallInt other) {
    long sum = value + other.value;
    boolean fits = ((value ^ sum) & (other.value ^ sum)) >= 0 && sum != Long.MIN_VALUE;
    return fits && (value | other.value) != 0 && isPlain() && other.isPlain() ? of(sum) : null;
  }

  /** The product; null as for {@link #plainSum}. */
  public final @Nullable SmallInt plainProduct(SmallInt other) {
    long product = value * other.value;
    boolean fits =
        Math.multiplyHigh(value, other.value) == product >> 63 && product != Long.MIN_VALUE;
    return fits && product != 0 && isPlain() && other.isPlain() ? of(product) : null;
  }

  @Override
  public final String text() {
    return Long.toString(Math.abs(value));
  }

  @Override
  public final BigInteger numerator() {
    return BigInteger.valueOf(value);
  }

  @Override
  public final BigInteger denominator() {
    return BigInteger.ONE;
  }

  @Override
  public final boolean isFraction() {
    return false;
  }

  @Override
  public final int signum() {
    return Long.signum(value);
  }

  @Override
  public final boolean isShort() {
    return Math.abs(value) >> SHORT_BITS == 0;
  }

  @Override
  public final long shortNumerator() {
    return value;
  }

  @Override
  public final long shortDenominator() {
    return 1;
  }

  @Override
  public final Term at(Span span) {
    return new Placed(value, flags(), span);
  }

  @Override
  Term copy(int flags) {
    return withMagnitude(Math.abs(value), flags);
  }

  /** A class of its own, so that only observed runs pay for the field. */
  private static final class Placed extends SmallInt {
    private final Span span;

    Placed(long value, int flags, Span span) {
      super(value, flags);
      this.span = span;
    }

    @Override
    public Span span() {
      return span;
    }

    @Override
    Term copy(int flags) {
      return new Placed(signed(Math.abs(value()), flags), flags, span);
    }
  }
}
