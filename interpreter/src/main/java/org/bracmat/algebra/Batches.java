package org.bracmat.algebra;

import static org.bracmat.algebra.Shapes.base;
import static org.bracmat.algebra.Shapes.firstFactor;
import static org.bracmat.algebra.Shapes.isImaginary;
import static org.bracmat.algebra.Shapes.isNumber;
import static org.bracmat.algebra.Shapes.isPlain;
import static org.bracmat.algebra.Shapes.withoutCoefficient;
import static org.bracmat.syntax.Operator.LOG;
import static org.bracmat.syntax.Operator.PLUS;
import static org.bracmat.syntax.Operator.POWER;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.bracmat.term.TermOrder;
import org.jspecify.annotations.Nullable;

/**
 * Adds or multiplies many values at once, by sorting their elements and combining the equal ones.
 * That gives what the rules give as long as the elements are <i>orderly</i>: they meet none but
 * their equals, and what becomes of them stays in their place.
 */
final class Batches {
  /** Fewer operands than this are combined one by one. */
  static final int WORTH_SORTING = 8;

  private Batches() {}

  /** The value of the right-nested chain of the operands. */
  static Term fold(Algebra algebra, Operator operator, Term[] operands) {
    int next = operands.length - 1;
    Term value = operands[next];
    if (operands.length >= WORTH_SORTING) {
      int from = operands.length;
      while (from > 0 && isOrderly(operator, operands[from - 1])) {
        from--;
      }
      Term tail = from < next ? sorted(algebra, operator, operands, from) : null;
      if (tail != null) {
        value = tail;
        next = from;
      }
    }
    while (next > 0) {
      algebra.step();
      value = algebra.apply(operator, 0, operands[--next], value);
    }
    return value;
  }

  /** The value of the chain of the operands from {@code from} on, if sorting can find it. */
  static @Nullable Term sorted(Algebra algebra, Operator operator, Term[] operands, int from) {
    var elements = new ArrayList<Term>(operands.length - from);
    for (int i = from; i < operands.length; i++) {
      if (!isOrderly(operator, operands[i])) {
        return null;
      }
      for (Term rest = operands[i]; rest != null; rest = Shapes.rest(operator, rest)) {
        elements.add(Shapes.first(operator, rest));
      }
    }
    Comparator<Term> order = operator == PLUS ? new ByKey() : new ByBase();
    elements.sort(order);
    return operator == PLUS && hasUnlikeImaginaryTerms(elements)
        ? null
        : combine(algebra, operator, elements, order);
  }

  private static Term combine(
      Algebra algebra, Operator operator, List<Term> elements, Comparator<Term> order) {
    Term value = Algebra.chain(operator, List.of());
    int end = elements.size();
    while (end > 0) {
      algebra.step();
      Term last = elements.get(--end);
      Term combined = last;
      while (end > 0 && order.compare(elements.get(end - 1), last) == 0) {
        combined = algebra.apply(operator, 0, elements.get(--end), combined);
      }
      value =
          isNumber(combined) || isNumber(value)
              ? algebra.apply(operator, 0, combined, value)
              : Node.of(operator, combined, value);
    }
    return value;
  }

  /** Among two or more imaginary terms, a real one ends up where the order of adding puts it. */
  private static boolean hasUnlikeImaginaryTerms(List<Term> sorted) {
    Term last = sorted.get(sorted.size() - 1);
    for (int i = sorted.size() - 2; i >= 0 && isImaginary(sorted.get(i)); i--) {
      if (Shapes.compareKeys(Shapes.key(sorted.get(i)), Shapes.key(last)) != 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOrderly(Operator operator, Term operand) {
    for (Term rest = operand; rest != null; rest = Shapes.rest(operator, rest)) {
      Term element = Shapes.first(operator, rest);
      if (!isPlain(rest)
          || !isPlain(element)
          || !(operator == PLUS ? isOrderlyTerm(element) : isOrderlyFactor(element))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOrderlyTerm(Term term) {
    Term key = isNumber(term) ? null : Shapes.key(term);
    return key == null
        || (isPlain(key)
            && !key.is(LOG)
            && !Expansion.applies(term)
            && Shapes.rank(base(firstFactor(key))) > Shapes.UNIT_RANK
            && !(key.is(POWER) && hasFactoredPart(key)));
  }

  /** Whether the refined comparison of keys could treat it differently from the plain one. */
  private static boolean hasFactoredPart(Term term) {
    Term rest = term;
    while (rest instanceof Node node && (node.is(POWER) || node.is(PLUS))) {
      if (hasFactoredPart(node.left())) {
        return true;
      }
      rest = node.right();
    }
    return Sums.isFactored(rest);
  }

  /** A sum of exponents can undo a logarithm, or be an angle of {@code e}: both change the base. */
  private static boolean isOrderlyFactor(Term factor) {
    int rank = Shapes.rank(base(factor));
    Term exponent = Shapes.exponent(factor);
    return isNumber(factor)
        || (rank > Shapes.UNIT_RANK && isNumber(exponent))
        || (rank == Shapes.COMMON_RANK && !hasLogarithm(exponent));
  }

  private static boolean hasLogarithm(Term term) {
    for (Term rest = term; rest instanceof Node node; rest = node.right()) {
      if (node.is(LOG) || hasLogarithm(node.left())) {
        return true;
      }
    }
    return false;
  }

  /** Numbers, then real terms by key, then imaginary terms by key. */
  static final class ByKey implements Comparator<Term> {
    @Override
    public int compare(Term a, Term b) {
      Term x = withoutCoefficient(a);
      Term y = withoutCoefficient(b);
      boolean imaginary = Shapes.startsWithUnit(x);
      if (imaginary != Shapes.startsWithUnit(y)) {
        return imaginary ? 1 : -1;
      }
      if (imaginary) {
        return Shapes.compareKeys(Shapes.key(a), Shapes.key(b));
      }
      return isNumber(a) && isNumber(b) ? 0 : TermOrder.compare(x, y);
    }
  }

  /** Numbers, then the other factors by base. */
  static final class ByBase implements Comparator<Term> {
    @Override
    public int compare(Term a, Term b) {
      return isNumber(a) && isNumber(b) ? 0 : Shapes.compareBases(base(a), base(b));
    }
  }
}
