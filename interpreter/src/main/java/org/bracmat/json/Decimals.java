package org.bracmat.json;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.bracmat.syntax.Prefixes;
import org.bracmat.term.Numeral;
import org.bracmat.text.ByteStringBuilder;

/** Writes fractions in decimal notation. */
final class Decimals {
  private static final int SIGNIFICANT_DIGITS = 21;

  private Decimals() {}

  /** All digits if the denominator divides a power of ten; else rounded, with an exponent. */
  static void append(ByteStringBuilder output, Numeral fraction) {
    String text = fraction.text();
    if (text.startsWith("0")) {
      output.append('0');
      return;
    }
    if (fraction.has(Prefixes.MINUS)) {
      output.append('-');
    }
    int slash = text.indexOf('/');
    if (endWithoutZeros(text, 0) == slash + 2 && text.charAt(slash + 1) == '1') {
      appendScaled(output, text.substring(0, slash), text.length() - slash - 2);
    } else {
      appendQuotient(output, fraction.numerator().abs(), fraction.denominator());
    }
  }

  private static void appendQuotient(
      ByteStringBuilder output, BigInteger numerator, BigInteger denominator) {
    // The denominator has fewer factors 2 or 5 than bits, so this many decimals do, if any do.
    int decimals = denominator.bitLength();
    BigInteger[] division = BigInteger.TEN.pow(decimals).divideAndRemainder(denominator);
    if (division[1].signum() == 0) {
      appendScaled(output, numerator.multiply(division[0]).toString(), decimals);
      return;
    }
    BigDecimal rounded =
        new BigDecimal(numerator)
            .divide(new BigDecimal(denominator), new MathContext(SIGNIFICANT_DIGITS));
    String digits = rounded.unscaledValue().toString();
    String padded = digits + "0";
    output.append(digits.charAt(0)).append('.').append(padded, 1, endWithoutZeros(padded, 2));
    output.append('E').append(Integer.toString(digits.length() - 1 - rounded.scale()));
  }

  private static void appendScaled(ByteStringBuilder output, String digits, int decimals) {
    String padded =
        digits.length() > decimals ? digits : "0".repeat(decimals + 1 - digits.length()) + digits;
    int point = padded.length() - decimals;
    int end = endWithoutZeros(padded, point);
    output.append(padded, 0, point);
    if (end > point) {
      output.append('.').append(padded, point, end);
    }
  }

  private static int endWithoutZeros(String digits, int atLeast) {
    int end = digits.length();
    while (end > atLeast && digits.charAt(end - 1) == '0') {
      end--;
    }
    return end;
  }
}
