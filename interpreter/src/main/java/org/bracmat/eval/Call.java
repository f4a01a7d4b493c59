package org.bracmat.eval;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Use;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** {@code L$R} and {@code L'R}, where only the value of L tells what is called. */
final class Call extends Code {
  private final Node call;
  private final Code function;
  private final Code argument;
  private final CallSite site;
  private final Use use;

  Call(Machine machine, Node call, Code function, Code argument, Use use) {
    this.call = call;
    this.function = function;
    this.argument = argument;
    this.site = new CallSite(machine, call);
    this.use = use;
  }

  @Override
  public Term eval(Machine machine) {
    Term callee = function.operand(machine);
    Term value =
        machine.isWatched() ? machine.evalKeeping(argument, callee) : argument.operand(machine);
    return finish(machine, site.call(callee, value), call, use);
  }

  /** Evaluates what a call gave, if that is unfinished. */
  static Term finish(Machine machine, Term result, Node call, Use use) {
    return result.isFinished()
        ? result
        : Evaluation.proceed(machine, result, result.flags(), use, call);
  }
}
