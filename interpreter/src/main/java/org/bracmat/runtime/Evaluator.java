package org.bracmat.runtime;

import java.util.function.UnaryOperator;
import org.bracmat.term.Cell;
import org.bracmat.term.Term;

/** The evaluator, as those see it that it calls: the matchers and the built-in functions. */
public interface Evaluator {
  /** The value of a term; a finished term is its own. */
  Term evaluate(Term term);

  /** The value of a statement of a program. Only an {@link Observer} can tell the difference. */
  Term evaluateStatement(Term statement);

  /** Code for a term that will be evaluated many times. */
  Code prepare(Term term, Use use);

  /** As {@link #prepare}, for a body or an action: an {@link Observer} sees it as steps. */
  Code prepareSteps(Term term, Use use);

  /** The string pattern for a term, which a tree pattern needs for {@code @(P:Q)}. */
  TextPattern prepareText(Term pattern);

  /**
   * Applies a function, which is anything that can stand left of {@code $}, to arguments as they
   * stand. Each application is a call with these flags; its result may be unfinished.
   */
  UnaryOperator<Term> applying(Term function, int flags);

  /** Calls a member of the object as a method with an empty argument. */
  void callMethod(Cell object, Cell member);
}
