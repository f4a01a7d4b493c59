package org.bracmat.builtin;

import java.math.BigInteger;
import java.util.Locale;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Prefixes;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.bracmat.text.FloatNotation;

/** {@code d2x} and {@code x2d}, on unsigned 64-bit words (builtins.md, section 2). */
final class Hexadecimal {
  private static final int RADIX = 16;
  private static final int DIGIT_BITS = 4;

  private Hexadecimal() {}

  static Term d2x(Machine machine, Node call) {
    Numeral integer = Integers.of(call.right());
    if (integer == null
        || integer.has(Prefixes.MINUS)
        || integer.numerator().bitLength() > Long.SIZE) {
      return call.flipped();
    }
    return Atom.token(Long.toHexString(integer.numerator().longValue()).toUpperCase(Locale.ROOT));
  }

  static Term x2d(Machine machine, Node call) {
    if (!(call.right() instanceof Atom atom) || atom.prefixes() != 0) {
      return call.flipped();
    }
    String text = atom.text();
    int start = FloatNotation.afterSpace(text);
    boolean negative = text.startsWith("-", start);
    int at = FloatNotation.afterSign(text, start);
    if (text.startsWith("0x", at) || text.startsWith("0X", at)) {
      at += 2;
    }
    if (at > 0 && at == text.length()) {
      return call.flipped();
    }
    long word = 0;
    for (; at < text.length(); at++) {
      int digit = Character.digit(text.charAt(at), RADIX);
      if (digit < 0 || Long.numberOfLeadingZeros(word) < DIGIT_BITS) {
        return call.flipped();
      }
      word = (word << DIGIT_BITS) | digit;
    }
    return unsigned(negative ? -word : word);
  }

  private static Numeral unsigned(long word) {
    return word >= 0
        ? SmallInt.of(word)
        : Numeral.of(BigInteger.valueOf(word).add(BigInteger.ONE.shiftLeft(Long.SIZE)));
  }
}
