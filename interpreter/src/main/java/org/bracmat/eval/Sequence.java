package org.bracmat.eval;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Handover;
import org.bracmat.term.Term;

/** {@code a&b&c}. The last operand was handed the node's flags when it was prepared. */
final class Sequence extends Code {
  private final Code[] steps;
  private final Code last;
  private final int flags;

  Sequence(Code[] steps, Code last, int flags) {
    this.steps = steps;
    this.last = last;
    this.flags = flags;
  }

  @Override
  public Term eval(Machine machine) {
    for (Code step : steps) {
      Term value = step.eval(machine);
      if (value.failed()) {
        return Handover.pass(flags, value);
      }
      machine.discarded();
    }
    return last.operand(machine);
  }
}
