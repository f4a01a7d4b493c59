package org.bracmat.match;

import static org.bracmat.term.Marks.CLIPPED;
import static org.bracmat.term.Marks.IMPLICIT;
import static org.bracmat.term.Marks.PRINTED;

import org.bracmat.syntax.Operator;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** The list operators, each with the atom that stands for none of its elements. */
@SuppressWarnings("ImmutableEnumChecker") // Only cells and tails change, and these are neither.
enum Neutral {
  OF_LIST(Operator.BLANK, Symbol.raw("", IMPLICIT), Symbol.raw("", IMPLICIT | CLIPPED)),
  OF_SUM(Operator.PLUS, SmallInt.IMPLICIT_ZERO, SmallInt.withMagnitude(0, IMPLICIT | CLIPPED)),
  OF_PRODUCT(
      Operator.TIMES,
      SmallInt.withMagnitude(1, IMPLICIT),
      SmallInt.withMagnitude(1, IMPLICIT | CLIPPED));

  final Operator operator;
  final Term implicit;
  final Term clipped;

  Neutral(Operator operator, Term implicit, Term clipped) {
    this.operator = operator;
    this.implicit = implicit;
    this.clipped = clipped;
  }

  /** Whose neutral this atom is, implicit or written; null if nobody's. */
  static @Nullable Neutral of(Term term) {
    if (term.has(PRINTED)) {
      return null;
    }
    if (term instanceof SmallInt number) {
      return number.value() == 0 ? OF_SUM : number.value() == 1 ? OF_PRODUCT : null;
    }
    return term.hasEmptyText() ? OF_LIST : null;
  }

  int countElements(Term list) {
    if (of(list) == this) {
      return 0;
    }
    int count = 1;
    for (Term rest = list; rest.is(operator); rest = ((Node) rest).right()) {
      count++;
    }
    return count;
  }
}
