package org.bracmat.algebra;

import static org.bracmat.syntax.Operator.PLUS;
import static org.bracmat.syntax.Operator.POWER;
import static org.bracmat.syntax.Operator.TIMES;
import static org.bracmat.syntax.Prefixes.MINUS;

import org.bracmat.syntax.Operator;
import org.bracmat.term.Handover;
import org.bracmat.term.Marks;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.term.TermOrder;
import org.jspecify.annotations.Nullable;

/** The words in which the rules speak of a value and its parts. */
final class Shapes {
  static final Symbol I = Symbol.raw("i");
  static final Symbol E = Symbol.raw("e");
  static final Symbol PI = Symbol.raw("pi");
  static final SmallInt TWO = SmallInt.of(2);

  /** The ranks by which the factors of a product are sorted first. */
  static final int NUMBER_RANK = 0;

  static final int UNIT_RANK = 1;
  static final int PI_RANK = 2;
  static final int E_RANK = 3;
  static final int COMMON_RANK = 4;

  private Shapes() {}

  /** The flags that a formula gets from the node that it replaces. */
  static int inherited(int flags) {
    return flags == 0 ? 0 : Handover.bequeathed(flags, 0);
  }

  /** Whether it is a success with no prefix but a minus. */
  static boolean isPlain(Term term) {
    return (term.flags() & ~(MINUS | Marks.IMPLICIT | Marks.CLIPPED)) == 0;
  }

  static boolean isNumber(Term term) {
    return term instanceof Numeral number && number.isNumber();
  }

  static boolean isInteger(Term term) {
    return isNumber(term) && !((Numeral) term).isFraction();
  }

  static boolean isNegative(Term term) {
    return isNumber(term) && ((Numeral) term).signum() < 0;
  }

  /** Any spelling of 0, without prefixes. */
  static boolean isZero(Term term) {
    return term instanceof Numeral number
        && !number.has(Marks.PRINTED & ~MINUS)
        && number.signum() == 0;
  }

  /** Only the spelling 1, without prefixes. */
  static boolean isOne(Term term) {
    return term instanceof SmallInt number && number.value() == 1 && !number.has(Marks.PRINTED);
  }

  /** Whether it is {@code i} or {@code -i}. */
  static boolean isUnit(Term term) {
    return term instanceof Symbol symbol && symbol.length() == 1 && initial(symbol) == 'i';
  }

  static boolean isPi(Term term) {
    return rank(term) == PI_RANK && !term.has(MINUS);
  }

  static boolean isE(Term term) {
    return rank(term) == E_RANK && !term.has(MINUS);
  }

  /** The atom with its minus put on or taken off. */
  static Term opposite(Term atom) {
    return atom.withFlags(atom.flags() ^ MINUS);
  }

  static int rank(Term base) {
    if (!(base instanceof Symbol symbol)) {
      return isNumber(base) ? NUMBER_RANK : COMMON_RANK;
    }
    if (symbol.length() == 1) {
      char letter = initial(symbol);
      return letter == 'i' ? UNIT_RANK : letter == 'e' ? E_RANK : COMMON_RANK;
    }
    return symbol.length() == 2 && symbol.text().equals("pi") ? PI_RANK : COMMON_RANK;
  }

  private static char initial(Symbol symbol) {
    return symbol.buffer().charAt(symbol.offset());
  }

  /** The order of the bases in a product. */
  static int compareBases(Term a, Term b) {
    if (a == b) {
      return 0;
    }
    int ranks = rank(a) - rank(b);
    return ranks != 0 ? ranks : TermOrder.compare(a, b);
  }

  /** The first element of a chain; anything else is its own only element. */
  static Term first(Operator operator, Term chain) {
    return chain instanceof Node link && link.is(operator) ? link.left() : chain;
  }

  /** What follows the first element, if anything. */
  static @Nullable Term rest(Operator operator, Term chain) {
    return chain.is(operator) ? ((Node) chain).right() : null;
  }

  static Term firstTerm(Term sum) {
    return first(PLUS, sum);
  }

  static Term firstFactor(Term product) {
    return first(TIMES, product);
  }

  static Term base(Term factor) {
    return first(POWER, factor);
  }

  static Term exponent(Term factor) {
    return factor.is(POWER) ? ((Node) factor).right() : SmallInt.ONE;
  }

  /** The number that starts a term that is no number itself, or else 1. */
  static Numeral coefficient(Term term) {
    return hasCoefficient(term) ? (Numeral) ((Node) term).left() : SmallInt.ONE;
  }

  static boolean hasCoefficient(Term term) {
    return term instanceof Node product && product.is(TIMES) && isNumber(product.left());
  }

  /** The key of a real term; the unit and the key of an imaginary one. */
  static Term withoutCoefficient(Term term) {
    return hasCoefficient(term) ? ((Node) term).right() : term;
  }

  static boolean isImaginary(Term term) {
    return startsWithUnit(withoutCoefficient(term));
  }

  static boolean startsWithUnit(Term factors) {
    return factors instanceof Node node ? node.is(TIMES) && isUnit(node.left()) : isUnit(factors);
  }

  /** What is left of a term without its coefficient and its unit. */
  static @Nullable Term key(Term term) {
    Term factors = withoutCoefficient(term);
    return startsWithUnit(factors) ? rest(TIMES, factors) : factors;
  }

  /** The structural order, in which no key comes first. */
  static int compareKeys(@Nullable Term a, @Nullable Term b) {
    if (a == null || b == null) {
      return (a == null ? 0 : 1) - (b == null ? 0 : 1);
    }
    return TermOrder.compare(a, b);
  }
}
