package org.bracmat.term;

import static java.util.Objects.requireNonNull;
import static org.bracmat.syntax.Prefixes.MINUS;

import java.math.BigInteger;
import org.bracmat.syntax.Span;
import org.jspecify.annotations.Nullable;

/**
 * A fraction or a large integer. It starts with either its text or its value, and works out the
 * other on demand, since both conversions are slow for long numbers.
 */
public final class Rational extends Numeral {
  private static final int DIGITS_PARSED_AT_ONCE = 1000;

  private final boolean fraction;
  private final @Nullable Span span;
  private boolean computed;
  private @Nullable String text;
  private @Nullable BigInteger numerator;
  private BigInteger denominator = BigInteger.ONE;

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
    number.numerator = numerator;
    number.denominator = denominator;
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
    return numerator != null ? numerator : readText();
  }

  @Override
  public BigInteger denominator() {
    if (numerator == null) {
      readText();
    }
    return denominator;
  }

  @Override
  public boolean isFraction() {
    return fraction;
  }

  @Override
  public int signum() {
    return numerator().signum();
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
    if (numerator != null) {
      copy.numerator = copy.has(MINUS) == has(MINUS) ? numerator : numerator.negate();
    }
    return copy;
  }

  private BigInteger readText() {
    String digits = requireNonNull(text);
    int slash = fraction ? digits.indexOf('/') : digits.length();
    if (fraction) {
      denominator = decimal(digits, slash + 1, digits.length());
    }
    BigInteger magnitude = decimal(digits, 0, slash);
    numerator = has(MINUS) ? magnitude.negate() : magnitude;
    return numerator;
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
