package org.bracmat.eval;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Variable;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Lists;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code L.R}, {@code L,R} and {@code L R}. */
final class Join extends Code {
  private final Operator operator;
  private final int flags;
  private final Code left;
  private final Code right;

  Join(Operator operator, int flags, Code left, Code right) {
    this.operator = operator;
    this.flags = flags;
    this.left = left;
    this.right = right;
  }

  @Override
  public Term eval(Machine machine) {
    Term a = left(machine);
    return join(machine, a, right(machine, a));
  }

  Term left(Machine machine) {
    return left.operand(machine);
  }

  Term right(Machine machine, Term leftValue) {
    return machine.isWatched() ? machine.evalKeeping(right, leftValue) : right.operand(machine);
  }

  Term join(Machine machine, Term a, Term b) {
    return Lists.join(operator, flags, a, b, machine.budget());
  }

  /** The code for E, if this is {@code !name E} for that variable. */
  @Nullable Code appendedTo(Variable list) {
    return operator == Operator.BLANK && flags == 0 && left instanceof Read read && read.reads(list)
        ? right
        : null;
  }
}
