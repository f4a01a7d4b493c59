package org.bracmat.eval;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Operator;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;

/** {@code L+R}, with a short cut for small integers. */
final class Add extends Code {
  private final int flags;
  private final Code left;
  private final Code right;

  Add(int flags, Code left, Code right) {
    this.flags = flags;
    this.left = left;
    this.right = right;
  }

  @Override
  public Term eval(Machine machine) {
    Term a = left.operand(machine);
    Term b = machine.isWatched() ? machine.evalKeeping(right, a) : right.operand(machine);
    if (flags == 0 && a instanceof SmallInt x && b instanceof SmallInt y) {
      SmallInt sum = x.plainSum(y);
      if (sum != null) {
        return sum;
      }
    }
    return machine.algebra().apply(Operator.PLUS, flags, a, b);
  }
}
