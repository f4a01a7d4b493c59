package org.bracmat.algebra;

import static java.util.Objects.requireNonNull;
import static org.bracmat.algebra.Shapes.isNumber;
import static org.bracmat.algebra.Shapes.isPlain;
import static org.bracmat.syntax.Operator.LOG;
import static org.bracmat.syntax.Operator.PLUS;
import static org.bracmat.syntax.Operator.POWER;
import static org.bracmat.syntax.Operator.TIMES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bracmat.term.Atom;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies out sums of monomials without building a tree for every partial product. A monomial is
 * a number in lowest terms times integer powers of <i>variables</i>: bases to which no rule applies
 * but the adding of exponents.
 */
final class Polynomial {
  private final Algebra algebra;

  /** Each variable has its position in {@link #variables}. */
  private final TreeMap<Term, Integer> indexes = new TreeMap<>(new Batches.ByBase());

  private final List<Term> variables = new ArrayList<>();

  private Polynomial(Algebra algebra) {
    this.algebra = algebra;
  }

  /** The product multiplied out, if its factors are monomials and sums of them. */
  static @Nullable Term ofProduct(Algebra algebra, Term product) {
    if (Shapes.withoutCoefficient(product).is(PLUS)) {
      // A mere multiple of a sum keeps the order of its terms, so the rules are quick on it.
      return null;
    }
    var polynomial = new Polynomial(algebra);
    var factors = new ArrayList<Monomial[]>();
    for (Term factor : Lists.elements(TIMES, product)) {
      Monomial[] terms = polynomial.read(factor);
      if (terms == null) {
        return null;
      }
      factors.add(terms);
    }
    Monomial[] result = factors.get(0);
    for (int i = 1; i < factors.size(); i++) {
      result = polynomial.multiply(result, factors.get(i));
    }
    return polynomial.write(result);
  }

  /** The power multiplied out, if the terms of the sum are monomials. */
  static @Nullable Term ofPower(Algebra algebra, Term sum, int exponent) {
    var polynomial = new Polynomial(algebra);
    Monomial[] base = polynomial.read(sum);
    if (base == null) {
      return null;
    }
    Monomial[] result = base;
    for (int i = 1; i < exponent; i++) {
      result = polynomial.multiply(result, base);
    }
    return polynomial.write(result);
  }

  private Monomial @Nullable [] read(Term sum) {
    var monomials = new ArrayList<Monomial>();
    for (Term rest = sum; rest != null; rest = Shapes.rest(PLUS, rest)) {
      Monomial monomial = isPlain(rest) ? readMonomial(Shapes.firstTerm(rest)) : null;
      if (monomial == null) {
        return null;
      }
      monomials.add(monomial);
    }
    return monomials.toArray(new Monomial[0]);
  }

  private @Nullable Monomial readMonomial(Term term) {
    var monomial = new Monomial(SmallInt.ONE, new long[0]);
    for (Term rest = term; rest != null; rest = Shapes.rest(TIMES, rest)) {
      Term factor = Shapes.firstFactor(rest);
      if (!isPlain(rest) || !isPlain(factor)) {
        return null;
      }
      if (factor instanceof Numeral number && Numbers.isReduced(number)) {
        monomial.coefficient = Numbers.multiply(monomial.coefficient, number);
        continue;
      }
      int index = indexOf(Shapes.base(factor));
      if (index < 0
          || !(Shapes.exponent(factor) instanceof SmallInt exponent)
          || !exponent.isPlain()
          || Math.abs(exponent.value()) > Integer.MAX_VALUE) {
        return null;
      }
      monomial = monomial.times(new Monomial(SmallInt.ONE, new long[] {index, exponent.value()}));
    }
    return monomial;
  }

  /** -1 for what is no variable, and for a tree that may be another spelling of one. */
  private int indexOf(Term base) {
    if (!isPlain(base) || isNumber(base) || Shapes.isUnit(base) || base.is(PLUS) || base.is(LOG)) {
      return -1;
    }
    Integer known = indexes.putIfAbsent(base, variables.size());
    if (known == null) {
      variables.add(base);
      return variables.size() - 1;
    }
    return base instanceof Atom || variables.get(known) == base ? known : -1;
  }

  private Monomial[] multiply(Monomial[] left, Monomial[] right) {
    var collected = new HashMap<Monomial, Monomial>();
    for (Monomial monomial : left) {
      addProducts(monomial, right, collected);
    }
    return collected.values().toArray(new Monomial[0]);
  }

  private void addProducts(Monomial factor, Monomial[] terms, Map<Monomial, Monomial> into) {
    for (Monomial term : terms) {
      algebra.step();
      Monomial product = factor.times(term);
      Monomial like = into.putIfAbsent(product, product);
      if (like != null) {
        like.coefficient = Numbers.add(like.coefficient, product.coefficient);
      }
    }
  }

  private Term write(Monomial[] monomials) {
    int[] places = new int[variables.size()];
    Term[] inOrder = indexes.keySet().toArray(new Term[0]);
    for (int place = 0; place < inOrder.length; place++) {
      places[requireNonNull(indexes.get(inOrder[place]))] = place;
    }
    var terms = new ArrayList<Term>(monomials.length);
    for (Monomial monomial : monomials) {
      if (monomial.coefficient.signum() != 0) {
        terms.add(write(monomial, places, inOrder));
      }
    }
    terms.sort(new Batches.ByKey());
    return Algebra.chain(PLUS, terms);
  }

  private static Term write(Monomial monomial, int[] places, Term[] inOrder) {
    long[] powers = monomial.powers;
    long[] placesAndPositions = new long[powers.length / 2];
    for (int i = 0; i < powers.length; i += 2) {
      placesAndPositions[i / 2] = (long) places[(int) powers[i]] << Integer.SIZE | i;
    }
    Arrays.sort(placesAndPositions);
    var product = new Lists.Builder(TIMES);
    if (powers.length == 0 || !Shapes.isOne(monomial.coefficient)) {
      product.add(monomial.coefficient);
    }
    for (long entry : placesAndPositions) {
      Term base = inOrder[(int) (entry >> Integer.SIZE)];
      long exponent = powers[(int) entry + 1];
      product.add(exponent == 1 ? base : Node.of(POWER, base, SmallInt.of(exponent)));
    }
    return product.build();
  }

  /** Two monomials are equal if they differ in their coefficients only. */
  private static final class Monomial {
    private static final int HASH_MULTIPLIER = 0x9E3779B1;

    /** Pairs of a variable's index and an exponent other than 0, by rising index. */
    final long[] powers;

    Numeral coefficient;

    Monomial(Numeral coefficient, long[] powers) {
      this.coefficient = coefficient;
      this.powers = powers;
    }

    Monomial times(Monomial other) {
      long[] a = powers;
      long[] b = other.powers;
      long[] merged = new long[a.length + b.length];
      int i = 0;
      int j = 0;
      int size = 0;
      while (i < a.length || j < b.length) {
        long index = j == b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
        long exponent = 0;
        if (i < a.length && a[i] == index) {
          exponent += a[i + 1];
          i += 2;
        }
        if (j < b.length && b[j] == index) {
          exponent += b[j + 1];
          j += 2;
        }
        if (exponent != 0) {
          merged[size++] = index;
          merged[size++] = exponent;
        }
      }
      return new Monomial(
          Numbers.multiply(coefficient, other.coefficient),
          size == merged.length ? merged : Arrays.copyOf(merged, size));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Monomial monomial && Arrays.equals(powers, monomial.powers);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (long value : powers) {
        hash = (hash + (int) value + 1) * HASH_MULTIPLIER;
      }
      return hash;
    }
  }
}
