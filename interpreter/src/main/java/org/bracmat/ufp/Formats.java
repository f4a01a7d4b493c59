package org.bracmat.ufp;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.bracmat.term.Atom;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;

/** Turns doubles into atoms. Decimal texts round the exact binary value, as C's do. */
final class Formats {
  private static final int DECIMALS = 6;
  private static final int RESULT_DECIMALS = 16;

  /** Of the 53 significant bits, a rational keeps one less. */
  private static final int BITS_KEPT = 52;

  private Formats() {}

  /** A value as {@code export} gives it in the format of this name. */
  static Atom export(String format, double value) {
    return switch (format) {
      case "N" -> Math.abs(value) < 0x1p63 ? SmallInt.of((long) value) : rational(value);
      case "Q" -> rational(value);
      case "F", "%f" -> Symbol.raw(fixed(value));
      case "H", "%a" -> Symbol.raw(hexadecimal(value));
      default -> Symbol.raw(scientific(value, DECIMALS, 'e'));
    };
  }

  /** C's {@code %.16E}. */
  static String result(double value) {
    return scientific(value, RESULT_DECIMALS, 'E');
  }

  /** C's {@code %f}. */
  static String fixed(double value) {
    if (!Double.isFinite(value)) {
      return notFinite(value);
    }
    BigDecimal size = new BigDecimal(Math.abs(value));
    return sign(value) + size.setScale(DECIMALS, RoundingMode.HALF_EVEN).toPlainString();
  }

  private static String scientific(double value, int decimals, char letter) {
    if (!Double.isFinite(value)) {
      return notFinite(value);
    }
    BigDecimal size =
        new BigDecimal(Math.abs(value), new MathContext(decimals + 1, RoundingMode.HALF_EVEN));
    String digits = size.unscaledValue().toString();
    int exponent = digits.length() - 1 - size.scale();
    var text = new StringBuilder(sign(value));
    text.append(digits.charAt(0)).append('.').append(digits, 1, digits.length());
    text.append("0".repeat(decimals + 1 - digits.length()));
    text.append(letter).append(exponent < 0 ? '-' : '+');
    return text.append(Math.abs(exponent) < 10 ? "0" : "").append(Math.abs(exponent)).toString();
  }

  private static String hexadecimal(double value) {
    if (!Double.isFinite(value)) {
      return notFinite(value);
    }
    String text = Double.toHexString(value).replace(".0p", "p");
    return text.contains("p-") ? text : text.replace("p", "p+");
  }

  private static Numeral rational(double value) {
    if (!Double.isFinite(value)) {
      throw new UfpError(notFinite(value) + " is no rational number");
    }
    if (value == 0) {
      return SmallInt.ZERO;
    }
    int exponent = leadingBit(value) + 1 - BITS_KEPT;
    long significand = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(significand);
    BigInteger odd = BigInteger.valueOf(significand >> zeros);
    int power = exponent + zeros;
    return power >= 0
        ? Numeral.of(odd.shiftLeft(power))
        : Numeral.of(odd, BigInteger.ONE.shiftLeft(-power));
  }

  /** Unlike {@link Math#getExponent}, this is right for subnormal numbers too. */
  private static int leadingBit(double value) {
    return Math.abs(value) < Double.MIN_NORMAL
        ? Math.getExponent(Math.scalb(value, BITS_KEPT)) - BITS_KEPT
        : Math.getExponent(value);
  }

  private static String notFinite(double value) {
    return Double.isNaN(value) ? "nan" : sign(value) + "inf";
  }

  private static String sign(double value) {
    return Math.copySign(1, value) < 0 ? "-" : "";
  }
}
