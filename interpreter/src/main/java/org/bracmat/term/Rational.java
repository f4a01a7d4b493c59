package org.bracmat.term;

import static java.util.Objects.requireNonNull;
import static org.bracmat.syntax.Prefixes.MINUS;

import java.math.BigInteger;
import org.bracmat.syntax.Span;
import org.jspecify.annotations.Nullable;

/**
 * A fraction or a large integer. It starts with either its text or its value, and works out the
 * other on demand, since both conversions are slow for long numbers. Programs divide by making a
 * fraction, so a short one gets by without {@link BigInteger}.
 */
public final class Rational extends Numeral {
  private static final int DIGITS_PARSED_AT_ONCE = 1000;

  private final boolean fraction;
  private final @Nullable Span span;
  private boolean computed;
  private @Nullable String text;
  private @Nullable BigInteger numerator;
  private BigInteger denominator = BigInteger.ONE;
  private int shortMagnitude;

  /** Zero unless the value is known, and short. */
  private int shortDenominator;

  private Rational(boolean fraction, int flags, @Nullable Span span) {
    super(flags);
    this.fraction = fraction;
    this.span = span;
  }

  static Rational spelled(String text, int flags) {
    var number = new Rational(text.indexOf('/') >= 0, flags, null);
    number.text = text;
    return number;
  }

  static Rational computed(BigInteger numerator, BigInteger denominator) {
    int sign = numerator.signum() < 0 ? MINUS : 0;
    var number = new Rational(!denominator.equals(BigInteger.ONE), sign, null);
    number.computed = true;
    number.setValue(numerator, denominator);
    return number;
  }

  static Rational computed(long numerator, long denominator) {
    if ((Math.abs(numerator) | denominator) >> SHORT_BITS != 0) {
      return computed(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }
    var number = new Rational(true, numerator < 0 ? MINUS : 0, null);
    number.computed = true;
    number.shortMagnitude = (int) Math.abs(numerator);
    number.shortDenominator = (int) denominator;
    return number;
  }

  /** Whether it comes from arithmetic, and so is known to be in lowest terms. */
  public boolean isComputed() {
    return computed;
  }

  @Override
  public String text() {
    if (text == null) {
      String magnitude = numerator().abs().toString();
      text = fraction ? magnitude + "/" + denominator : magnitude;
    }
    return text;
  }

  @Override
  public BigInteger numerator() {
    return numerator != null ? numerator : findValue();
  }

  @Override
  public BigInteger denominator() {
    if (numerator == null) {
      findValue();
    }
    return denominator;
  }

  @Override
  public boolean isFraction() {
    return fraction;
  }

  @Override
  public int signum() {
    return isShort() ? Long.signum(shortNumerator()) : numerator().signum();
  }

  @Override
  public boolean isShort() {
    if (shortDenominator == 0 && numerator == null) {
      findValue();
    }
    return shortDenominator != 0;
  }

  @Override
  public long shortNumerator() {
    return has(MINUS) ? -shortMagnitude : shortMagnitude;
  }

  @Override
  public long shortDenominator() {
    return shortDenominator;
  }

  @Override
  public @Nullable Span span() {
    return span;
  }

  @Override
  public Term at(Span span) {
    return copy(flags(), span);
  }

  @Override
  Term copy(int flags) {
    return copy(flags, span);
  }

  private Rational copy(int flags, @Nullable Span place) {
    var copy = new Rational(fraction, flags, place);
    copy.computed = computed;
    copy.text = text;
    copy.denominator = denominator;
    copy.shortMagnitude = shortMagnitude;
    copy.shortDenominator = shortDenominator;
    if (numerator != null) {
      copy.numerator = copy.has(MINUS) == has(MINUS) ? numerator : numerator.negate();
    }
    return copy;
  }

  /** Works out both parts from what is known, and gives the numerator. */
  private BigInteger findValue() {
    if (shortDenominator != 0) {
      return setValue(BigInteger.valueOf(shortNumerator()), BigInteger.valueOf(shortDenominator));
    }
    String digits = requireNonNull(text);
    int slash = fraction ? digits.indexOf('/') : digits.length();
    BigInteger magnitude = decimal(digits, 0, slash);
    return setValue(
        has(MINUS) ? magnitude.negate() : magnitude,
        fraction ? decimal(digits, slash + 1, digits.length()) : BigInteger.ONE);
  }

  private BigInteger setValue(BigInteger top, BigInteger bottom) {
    numerator = top;
    denominator = bottom;
    if (bottom.bitLength() <= SHORT_BITS && top.bitLength() <= SHORT_BITS) {
      shortMagnitude = Math.abs(top.intValue());
      shortDenominator = bottom.intValue();
    }
    return top;
  }

  /** By halves, because {@code new BigInteger(String)} takes quadratic time. */
  private static BigInteger decimal(String digits, int from, int to) {
    if (to - from <= ALWAYS_FITS_DIGITS) {
      return BigInteger.valueOf(Long.parseLong(digits, from, to, 10));
    }
    if (to - from <= DIGITS_PARSED_AT_ONCE) {
      return new BigInteger(digits.substring(from, to));
    }
    int middle = (from + to) >>> 1;
    return decimal(digits, from, middle)
        .multiply(BigInteger.TEN.pow(to - middle))
        .add(decimal(digits, middle, to));
  }
}
