package org.bracmat.eval;

import static org.bracmat.syntax.Prefixes.FENCE;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Handover;
import org.bracmat.term.Term;

/** {@code a|b|c}. The last operand was handed the node's flags when it was prepared. */
final class Choice extends Code {
  private final Code[] options;
  private final Code last;
  private final int flags;

  Choice(Code[] options, Code last, int flags) {
    this.options = options;
    this.last = last;
    this.flags = flags;
  }

  @Override
  public Term eval(Machine machine) {
    for (Code option : options) {
      Term value = option.eval(machine);
      if (!value.failed()) {
        return Handover.pass(flags, value.without(FENCE));
      }
      machine.discarded();
    }
    return last.operand(machine);
  }
}
