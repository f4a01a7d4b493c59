package org.bracmat.algebra;

import static org.bracmat.syntax.Operator.DERIVATIVE;
import static org.bracmat.syntax.Operator.LOG;
import static org.bracmat.syntax.Operator.PLUS;
import static org.bracmat.syntax.Operator.POWER;
import static org.bracmat.syntax.Operator.TIMES;
import static org.bracmat.syntax.Prefixes.INVERTED;

import java.util.List;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Gives the values of algebraic nodes whose operands have been evaluated. */
public final class Algebra {
  /** What the rules need from the interpreter. */
  public interface Environment {
    /** The value of the variable {@code dep}, if it is bound. */
    @Nullable Term dependencies();

    /** Called now and then in anything long, so that a run can be cancelled. */
    void step();
  }

  private final Environment environment;
  private final Sums sums = new Sums(this);
  private final Products products = new Products(this);
  private final Powers powers = new Powers(this);

  public Algebra(Environment environment) {
    this.environment = environment;
  }

  /**
   * The value of a {@code + * ^ \L \D} node with these prefixes and polarity, and operands with
   * these values. A {@code !} among the flags is left for the caller to act on.
   */
  public Term apply(Operator operator, int flags, Term left, Term right) {
    if (operator == PLUS) {
      return sums.add(flags, left, right);
    }
    if (operator == TIMES) {
      return products.multiply(flags, left, right);
    }
    if (!left.succeeded() || !right.succeeded()) {
      return Node.of(operator, left, right, flags ^ INVERTED);
    }
    if (operator == POWER) {
      return powers.raise(flags, left, right);
    }
    if (operator == LOG) {
      return new Logarithms(this).take(flags, left, right);
    }
    if (operator == DERIVATIVE) {
      return new Derivatives(this, left).of(flags, right);
    }
    throw new IllegalArgumentException(operator.name());
  }

  /** The value of a right-nested chain of {@code +} over one or more values. */
  public Term sum(Term[] operands) {
    return Batches.fold(this, PLUS, operands);
  }

  /** The value of a right-nested chain of {@code *} over one or more values. */
  public Term product(Term[] operands) {
    return Batches.fold(this, TIMES, operands);
  }

  Term plus(Term a, Term b) {
    return sums.add(0, a, b);
  }

  Term plus(int flags, Term a, Term b) {
    return sums.add(flags, a, b);
  }

  Term times(Term a, Term b) {
    return products.multiply(0, a, b);
  }

  Term times(int flags, Term a, Term b) {
    return products.multiply(flags, a, b);
  }

  Term power(Term base, Term exponent) {
    return apply(POWER, 0, base, exponent);
  }

  Term power(int flags, Term base, Term exponent) {
    return apply(POWER, flags, base, exponent);
  }

  Term log(Term base, Term argument) {
    return apply(LOG, 0, base, argument);
  }

  /** The sum or product of the elements but for {@code count} of them, from {@code index} on. */
  Term others(Operator operator, List<Term> elements, int index, int count) {
    Term before = chain(operator, elements.subList(0, index));
    Term after = chain(operator, elements.subList(index + count, elements.size()));
    return apply(operator, 0, before, after);
  }

  /** Neighbours in a sum or product as a value of their own; 0 or 1 if there are none. */
  static Term chain(Operator operator, List<Term> elements) {
    if (elements.isEmpty()) {
      return operator == PLUS ? SmallInt.ZERO : SmallInt.ONE;
    }
    return Lists.of(operator, elements);
  }

  @Nullable Term dependencies() {
    return environment.dependencies();
  }

  void step() {
    environment.step();
  }
}
