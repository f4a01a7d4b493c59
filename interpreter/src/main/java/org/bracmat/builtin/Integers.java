package org.bracmat.builtin;

import org.bracmat.syntax.Prefixes;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Arguments that must be integers: numbers without a slash, and without a prefix but the sign. */
final class Integers {
  private Integers() {}

  static @Nullable Numeral of(Term term) {
    return term instanceof Numeral number
            && !number.isFraction()
            && (number.prefixes() & ~Prefixes.MINUS) == 0
        ? number
        : null;
  }

  /** The value of an integer from 1 to {@code max}; 0 for any other term. */
  static long positive(Term term, long max) {
    if (term instanceof SmallInt integer) {
      return integer.prefixes() == 0 && integer.value() <= max ? integer.value() : 0;
    }
    // A small integer that rev$ has given leading zeros is no SmallInt.
    Numeral spelled = of(term);
    return spelled != null && Numeral.of(spelled.numerator()) instanceof SmallInt small
        ? positive(small, max)
        : 0;
  }
}
