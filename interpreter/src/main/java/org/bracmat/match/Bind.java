package org.bracmat.match;

import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.SUCCESS;
import static org.bracmat.syntax.Prefixes.ASSIGN;
import static org.bracmat.syntax.Prefixes.ATOM;
import static org.bracmat.syntax.Prefixes.FRACTION;
import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.syntax.Prefixes.NONEMPTY;
import static org.bracmat.syntax.Prefixes.NOT;
import static org.bracmat.syntax.Prefixes.NUMBER;
import static org.bracmat.term.Marks.IMPLICIT;
import static org.bracmat.term.Marks.OPERATOR;
import static org.bracmat.term.Marks.PRINTED;

import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Variable;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code ?name}; without a variable, {@code ?} or a bare filter such as {@code %}. */
final class Bind extends Matcher {
  final @Nullable Variable variable;
  private final boolean takesEveryRun;
  private final boolean hasSimpleFilters;

  /** A piece with none of these flags passes those filters, and is assigned as it is. */
  private final int needsCare;

  private final int success = finish(SUCCESS);

  Bind(Term pattern, @Nullable Variable variable) {
    super(pattern, false);
    this.variable = variable;
    this.takesEveryRun = !pattern.has(PRINTED & ~(ASSIGN | NONEMPTY));
    this.hasSimpleFilters = !pattern.has(NOT | NUMBER | FRACTION);
    this.needsCare = IMPLICIT | LOOKUP | (pattern.has(ATOM) ? OPERATOR : 0);
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    boolean taken =
        !refuses(piece) && (variable == null || Pieces.bind(machine, variable, piece, end));
    return taken ? success : finish(FAILURE);
  }

  /** Whether every run of two or more elements gives a plain success. */
  boolean takesEveryRun() {
    return takesEveryRun;
  }

  boolean takesAtOnce(Term piece) {
    return hasSimpleFilters && !piece.has(needsCare);
  }

  int take(Machine machine, Term piece) {
    if (variable != null) {
      machine.assign(variable, piece);
    }
    return success;
  }
}
