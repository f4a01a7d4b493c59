package org.bracmat.term;

import static org.bracmat.syntax.Prefixes.FENCE;
import static org.bracmat.syntax.Prefixes.GREATER;
import static org.bracmat.syntax.Prefixes.LESS;
import static org.bracmat.syntax.Prefixes.MINUS;
import static org.bracmat.syntax.Prefixes.NOT;
import static org.bracmat.syntax.Prefixes.POSITION;

import java.math.BigInteger;

/**
 * An integer or a fraction, as it was spelled: {@code 2/4} and {@code -0} are not normalised. The
 * sign is the minus prefix. An integer that fits a {@link SmallInt} always is one, unless it has an
 * odd spelling.
 */
public abstract sealed class Numeral extends Atom permits SmallInt, Rational {
  static final int ALWAYS_FITS_DIGITS = 18;
  static final int SHORT_BITS = 30;
  private static final int HARMLESS_PREFIXES = MINUS | NOT | LESS | GREATER | POSITION | FENCE;

  Numeral(int flags) {
    super(flags);
  }

  public static Numeral of(BigInteger integer) {
    return SmallInt.fits(integer)
        ? SmallInt.of(integer.longValue())
        : Rational.computed(integer, BigInteger.ONE);
  }

  /** A fraction that is in lowest terms already, with a positive denominator; 1 is left out. */
  public static Numeral of(BigInteger numerator, BigInteger denominator) {
    return denominator.equals(BigInteger.ONE)
        ? of(numerator)
        : Rational.computed(numerator, denominator);
  }

  /** As {@link #of(BigInteger, BigInteger)}; the numerator is not {@link Long#MIN_VALUE}. */
  public static Numeral of(long numerator, long denominator) {
    return denominator == 1 ? SmallInt.of(numerator) : Rational.computed(numerator, denominator);
  }

  /** Whether that part of the text is {@code N} or {@code N/D}, without superfluous zeros. */
  public static boolean isSpelledBy(String text, int from, int to) {
    int slash = digitsEnd(text, from, to);
    if (slash == from || (text.charAt(from) == '0' && slash > from + 1)) {
      return false;
    }
    return slash == to
        || (text.charAt(slash) == '/'
            && slash + 1 < to
            && text.charAt(slash + 1) != '0'
            && digitsEnd(text, slash + 1, to) == to);
  }

  /** Where the run of decimal digits that starts at {@code from} ends, at most {@code to}. */
  public static int digitsEnd(String text, int from, int to) {
    int end = from;
    while (end < to && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  /** Digits, or digits with a slash between them. Leading zeros stay in the text. */
  public static Numeral parse(String text, int flags) {
    boolean usualInteger = text.indexOf('/') < 0 && (text.charAt(0) != '0' || text.length() == 1);
    if (usualInteger
        && (text.length() <= ALWAYS_FITS_DIGITS
            || (text.length() == ALWAYS_FITS_DIGITS + 1 && SmallInt.fits(new BigInteger(text))))) {
      return SmallInt.withMagnitude(Long.parseLong(text), flags);
    }
    return Rational.spelled(text, flags);
  }

  /** Whether it counts as a number: prefixes such as {@code #} and {@code ?} make it a symbol. */
  public final boolean isNumber() {
    return !has(Marks.PRINTED & ~HARMLESS_PREFIXES);
  }

  /** With the sign. */
  public abstract BigInteger numerator();

  /** As spelled; 1 for an integer. */
  public abstract BigInteger denominator();

  /** Whether it is spelled with a slash. */
  public abstract boolean isFraction();

  public abstract int signum();

  /** Whether its parts are so small that a sum of two cross products fits a {@code long}. */
  public abstract boolean isShort();

  /** The numerator of a number that {@link #isShort}, with the sign. */
  public abstract long shortNumerator();

  /** The denominator of a number that {@link #isShort}. */
  public abstract long shortDenominator();

  /** Orders by value. */
  public static int compare(Numeral a, Numeral b) {
    if (a instanceof SmallInt x && b instanceof SmallInt y) {
      return Long.compare(x.value(), y.value());
    }
    if (a.isShort() && b.isShort()) {
      return Long.compare(
          a.shortNumerator() * b.shortDenominator(), b.shortNumerator() * a.shortDenominator());
    }
    if (a.signum() != b.signum()) {
      return a.signum() - b.signum();
    }
    if (!a.isFraction() && !b.isFraction()) {
      return a.numerator().compareTo(b.numerator());
    }
    return a.numerator()
        .multiply(b.denominator())
        .compareTo(b.numerator().multiply(a.denominator()));
  }
}
