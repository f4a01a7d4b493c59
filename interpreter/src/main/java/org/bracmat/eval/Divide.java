package org.bracmat.eval;

import org.bracmat.algebra.Numbers;
import org.bracmat.runtime.Builtin;
import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code div$(x,y)} and {@code mod$(x,y)}, worked out on the spot for small integers. */
final class Divide extends Code {
  private final Node call;
  private final Builtin builtin;
  private final boolean remainder;
  private final Join operands;

  private Divide(Node call, Builtin builtin, boolean remainder, Join operands) {
    this.call = call;
    this.builtin = builtin;
    this.remainder = remainder;
    this.operands = operands;
  }

  /** Null for any other call. */
  static @Nullable Code of(Node call, String name, Builtin builtin, Code argument) {
    return (name.equals("mod") || name.equals("div")) && argument instanceof Join operands
        ? new Divide(call, builtin, name.equals("mod"), operands)
        : null;
  }

  @Override
  public Term eval(Machine machine) {
    Term a = operands.left(machine);
    Term b = operands.right(machine, a);
    if (a instanceof SmallInt x && b instanceof SmallInt y) {
      if (x.isPlain() && y.isPlain() && y.value() != 0) {
        return SmallInt.of(
            remainder ? Numbers.mod(x.value(), y.value()) : Numbers.div(x.value(), y.value()));
      }
    }
    return builtin.call(machine, call.withOperands(call.left(), operands.join(machine, a, b)));
  }
}
