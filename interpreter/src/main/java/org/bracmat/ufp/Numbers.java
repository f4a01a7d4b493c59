package org.bracmat.ufp;

import static org.bracmat.syntax.Prefixes.MINUS;

import org.bracmat.term.Atom;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.bracmat.text.FloatNotation;

/** Turns atoms into doubles. Of their prefixes, only the minus counts. */
final class Numbers {
  private Numbers() {}

  /** Whether an atom in code is a constant. */
  static boolean isConstant(Atom atom) {
    return atom instanceof Numeral || FloatNotation.isNumeral(atom.text());
  }

  /** The value of a term that is passed for a scalar or an element. */
  static double argument(Term term) {
    if (term instanceof Numeral number) {
      double value = value(number);
      if (Double.isInfinite(value) && !number.isFraction()) {
        throw UfpError.at(term, "the integer is too large");
      }
      return value;
    }
    if (term instanceof Atom atom && FloatNotation.isNumber(atom.text())) {
      return value(atom);
    }
    throw UfpError.at(term, "the argument is not a number");
  }

  static double value(Atom number) {
    double magnitude;
    if (number instanceof SmallInt integer) {
      magnitude = (double) Math.abs(integer.value());
    } else if (number instanceof Numeral fraction) {
      magnitude = fraction.numerator().abs().doubleValue() / fraction.denominator().doubleValue();
    } else {
      magnitude = FloatNotation.value(number.text());
    }
    return number.has(MINUS) ? -magnitude : magnitude;
  }

  /** The value of an integer literal without prefixes, at most that of an int; else -1. */
  static int naturalLiteral(Term term) {
    if (term instanceof Numeral number && number.prefixes() == 0 && !number.isFraction()) {
      return (int) value(number);
    }
    return -1;
  }
}
