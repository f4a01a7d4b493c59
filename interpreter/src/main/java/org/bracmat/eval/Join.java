package org.bracmat.eval;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Lists;
import org.bracmat.term.Term;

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
    Term a = left.eval(machine);
    Term b = machine.isWatched() ? machine.evalKeeping(right, a) : right.eval(machine);
    return Lists.join(operator, flags, a, b);
  }
}
