package org.bracmat.eval;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Use;
import org.bracmat.runtime.Variable;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;

/** {@code E$name}, where E mostly gives an index into the array of that name. */
final class Element extends Code {
  private final Node call;
  private final Code index;
  private final Variable array;
  private final CallSite site;
  private final Use use;

  Element(Machine machine, Node call, Code index, Variable array, Use use) {
    this.call = call;
    this.index = index;
    this.array = array;
    this.site = new CallSite(machine, call);
    this.use = use;
  }

  @Override
  public Term eval(Machine machine) {
    Term callee = index.operand(machine);
    if (callee instanceof SmallInt slot && slot.isPlain() && array.isBound()) {
      machine.select(array, slot.value());
      return call.right();
    }
    return Call.finish(machine, site.call(callee, call.right()), call, use);
  }
}
