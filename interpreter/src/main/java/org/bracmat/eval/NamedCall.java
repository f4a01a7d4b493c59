package org.bracmat.eval;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Use;
import org.bracmat.runtime.Variable;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** A call of the function that a variable holds, which is mostly the one that it held before. */
final class NamedCall extends Code {
  private final Node call;
  private final Variable variable;
  private final Code argument;
  private final Use use;
  private @Nullable Definition definition;

  NamedCall(Node call, Variable variable, Code argument, Use use) {
    this.call = call;
    this.variable = variable;
    this.argument = argument;
    this.use = use;
  }

  @Override
  public Term eval(Machine machine) {
    Term value = argument.operand(machine);
    Term stored = variable.get();
    if (stored == null) {
      Term result = CallSite.callUnbound(machine, call.withOperands(call.left(), value));
      return Call.finish(machine, result, call, use);
    }
    Definition known = definition;
    if (known == null || !known.isOf(stored)) {
      known = Definition.of(machine, stored, call.left(), call);
      definition = known;
    }
    return known.call(machine, call, value);
  }
}
