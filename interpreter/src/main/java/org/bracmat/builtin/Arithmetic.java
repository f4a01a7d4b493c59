package org.bracmat.builtin;

import org.bracmat.algebra.Numbers;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.Term;

/** {@code div}, {@code mod} and {@code den} (algebra.md, section 1). */
public final class Arithmetic {
  private Arithmetic() {}

  public static Term div(Machine machine, Node call) {
    return call.right() instanceof Node pair && isDivision(pair)
        ? Numbers.div((Numeral) pair.left(), (Numeral) pair.right())
        : call.flipped();
  }

  public static Term mod(Machine machine, Node call) {
    return call.right() instanceof Node pair && isDivision(pair)
        ? Numbers.mod((Numeral) pair.left(), (Numeral) pair.right())
        : call.flipped();
  }

  public static Term den(Machine machine, Node call) {
    return call.right() instanceof Numeral number && number.isNumber() ? Numbers.den(number) : call;
  }

  private static boolean isDivision(Node pair) {
    return pair.left() instanceof Numeral dividend
        && dividend.isNumber()
        && pair.right() instanceof Numeral divisor
        && divisor.isNumber()
        && divisor.signum() != 0;
  }
}
