package org.bracmat.eval;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Use;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** {@code whl'E}: evaluates E until it fails, and then succeeds. */
final class Loop extends Code {
  static final String NAME = "whl";

  private final Node call;
  private final Code body;

  Loop(Node call, Code body) {
    this.call = call;
    this.body = body;
  }

  /** For a loop whose body is not known until it is called. */
  static Term call(Machine machine, Node call) {
    return new Loop(call, machine.evaluator().prepareSteps(call.right(), Use.STATUS)).eval(machine);
  }

  @Override
  public Term eval(Machine machine) {
    while (!body.eval(machine).failed()) {
      machine.discarded();
      machine.step();
    }
    machine.discarded();
    return call;
  }
}
