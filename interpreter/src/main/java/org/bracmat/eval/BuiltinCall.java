package org.bracmat.eval;

import org.bracmat.runtime.Builtin;
import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Use;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** A call of a built-in function by its name. */
final class BuiltinCall extends Code {
  private final Node call;
  private final Builtin builtin;
  private final Code argument;
  private final Use use;

  BuiltinCall(Node call, Builtin builtin, Code argument, Use use) {
    this.call = call;
    this.builtin = builtin;
    this.argument = argument;
    this.use = use;
  }

  @Override
  public Term eval(Machine machine) {
    Node evaluated = call.withOperands(call.left(), argument.operand(machine));
    return Call.finish(machine, invoke(machine, builtin, evaluated), call, use);
  }

  static Term invoke(Machine machine, Builtin builtin, Node call) {
    int mark = machine.keep(call);
    Term result = builtin.call(machine, call);
    machine.release(mark);
    return result;
  }
}
