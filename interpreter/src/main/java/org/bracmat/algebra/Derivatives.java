package org.bracmat.algebra;

import static org.bracmat.algebra.Shapes.inherited;
import static org.bracmat.algebra.Shapes.isZero;
import static org.bracmat.syntax.Operator.BLANK;
import static org.bracmat.syntax.Operator.DERIVATIVE;
import static org.bracmat.syntax.Operator.DOT;
import static org.bracmat.syntax.Operator.LOG;
import static org.bracmat.syntax.Operator.PLUS;
import static org.bracmat.syntax.Operator.POWER;
import static org.bracmat.syntax.Operator.TIMES;
import static org.bracmat.syntax.Prefixes.INVERTED;
import static org.bracmat.term.SmallInt.MINUS_ONE;
import static org.bracmat.term.SmallInt.ONE;
import static org.bracmat.term.SmallInt.ZERO;

import java.util.ArrayList;
import org.bracmat.term.CycleGuard;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.bracmat.term.TermOrder;

/** Derivatives with respect to one variable (algebra.md, section 8). */
final class Derivatives {
  private final Algebra algebra;
  private final Term variable;

  Derivatives(Algebra algebra, Term variable) {
    this.algebra = algebra;
    this.variable = variable;
  }

  Term of(int flags, Term term) {
    return isConstant(variable) ? ZERO : derive(flags, term);
  }

  private Term derive(Term term) {
    return term.succeeded() ? derive(0, term) : Node.of(DERIVATIVE, variable, term, INVERTED);
  }

  private Term derive(int flags, Term term) {
    if (isConstant(term)) {
      return ZERO;
    }
    if (TermOrder.equal(variable, term)) {
      return ONE;
    }
    if (!(term instanceof Node node)) {
      return dependsOnVariable(term) ? Node.of(DERIVATIVE, variable, term, flags) : ZERO;
    }
    if (node.is(PLUS)) {
      return ofSum(inherited(flags), node);
    }
    if (node.is(TIMES)) {
      return ofProduct(inherited(flags), node);
    }
    if (node.is(POWER)) {
      return ofPower(inherited(flags), node.left(), node.right());
    }
    return node.is(LOG)
        ? ofLogarithm(inherited(flags), node.left(), node.right())
        : Node.of(DERIVATIVE, variable, term, flags);
  }

  private Term ofSum(int flags, Node sum) {
    var parts = new ArrayList<Term>();
    Term rest = sum.right();
    while (rest instanceof Node link && continues(sum, link)) {
      algebra.step();
      parts.add(derive(link.left()));
      rest = link.right();
    }
    parts.add(derive(rest));
    return algebra.plus(flags, derive(sum.left()), algebra.sum(parts.toArray(new Term[0])));
  }

  private Term ofProduct(int flags, Node product) {
    var links = new ArrayList<Node>();
    Node last = product;
    links.add(last);
    while (last.right() instanceof Node link && continues(product, link)) {
      last = link;
      links.add(last);
    }
    Term derivative = derive(last.right());
    for (int i = links.size() - 1; i >= 0; i--) {
      algebra.step();
      Node link = links.get(i);
      Term ofFirst = algebra.times(derive(link.left()), link.right());
      Term ofRest = algebra.times(link.left(), derivative);
      derivative = algebra.plus(i == 0 ? flags : 0, ofFirst, ofRest);
    }
    return derivative;
  }

  /** Whether this tail of a chain is to be taken apart by the same rule as the chain. */
  private boolean continues(Node chain, Node tail) {
    return tail.operator() == chain.operator()
        && tail.succeeded()
        && !TermOrder.equal(variable, tail)
        && !isConstant(tail);
  }

  private Term ofPower(int flags, Term base, Term exponent) {
    Term byBase = derive(base);
    if (!isZero(byBase)) {
      Term lowered = algebra.power(base, algebra.plus(MINUS_ONE, exponent));
      byBase = algebra.times(lowered, algebra.times(exponent, byBase));
    }
    Term byExponent = derive(exponent);
    if (!isZero(byExponent)) {
      byExponent =
          algebra.times(algebra.power(base, exponent), algebra.times(ln(base), byExponent));
    }
    return algebra.plus(flags, byBase, byExponent);
  }

  private Term ofLogarithm(int flags, Term base, Term argument) {
    Term scaled = algebra.times(algebra.power(ln(base), MINUS_ONE), derive(argument));
    Term byBase = derive(base);
    if (!isZero(byBase)) {
      Term[] factors = {
        MINUS_ONE,
        algebra.power(base, MINUS_ONE),
        algebra.power(ln(base), SmallInt.of(-2)),
        ln(argument),
        byBase
      };
      byBase = algebra.product(factors);
    }
    return algebra.plus(flags, byBase, algebra.times(algebra.power(argument, MINUS_ONE), scaled));
  }

  private Term ln(Term term) {
    return algebra.log(Shapes.E, term);
  }

  private boolean dependsOnVariable(Term atom) {
    Term dependencies = algebra.dependencies();
    if (dependencies == null) {
      return false;
    }
    for (Term element : Lists.elements(BLANK, dependencies)) {
      if (element instanceof Node entry && entry.is(DOT) && TermOrder.equal(entry.left(), atom)) {
        for (Term candidate : Lists.elements(BLANK, entry.right())) {
          if (TermOrder.equal(candidate, variable)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean isConstant(Term term) {
    Term rest = term;
    CycleGuard guard = null;
    while (rest instanceof Node node) {
      guard = CycleGuard.pass(guard, node);
      if (!isConstant(node.left())) {
        return false;
      }
      rest = node.right();
    }
    return Shapes.rank(rest) != Shapes.COMMON_RANK;
  }
}
