package org.bracmat.builtin;

import java.util.function.Consumer;
import org.bracmat.builtin.io.Messages;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Handover;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;

/** Two functions of older Bracmat, for programs that do not define these names themselves. */
final class OlderFunctions {
  private OlderFunctions() {}

  /** {@code dbg'E} evaluates E, and warns of each call of an undefined function. */
  static Term dbg(Machine machine, Node call) {
    Consumer<Node> before = machine.onUndefinedCall(undefined -> warn(machine, undefined));
    try {
      return Handover.pass(call.flags(), machine.evaluate(call.right()));
    } finally {
      machine.onUndefinedCall(before);
    }
  }

  /** {@code "?"$E} assigns E to the variable that a lone {@code !} reads. */
  static Term assignNameless(Machine machine, Node call) {
    machine.assign(machine.variables().named(""), call.right());
    return Handover.pass(call.flags(), call.right());
  }

  private static void warn(Machine machine, Node call) {
    String message = "warning: call of undefined function " + Messages.shown(call.left());
    machine.library().warn(Utf8.encode(Messages.at(call.span(), message)));
  }
}
