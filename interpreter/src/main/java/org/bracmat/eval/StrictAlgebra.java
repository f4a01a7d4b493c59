package org.bracmat.eval;

import static org.bracmat.syntax.Prefixes.INVERTED;
import static org.bracmat.term.Marks.UNFINISHED;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** {@code L^R}, {@code L\LR} and {@code L\DR}, which fail with their first operand that does. */
final class StrictAlgebra extends Code {
  private final Node node;
  private final int flags;
  private final Code left;
  private final Code right;

  StrictAlgebra(Node node, Code left, Code right) {
    this.node = node;
    this.flags = node.flags() & ~UNFINISHED;
    this.left = left;
    this.right = right;
  }

  @Override
  public Term eval(Machine machine) {
    Term a = left.operand(machine);
    if (!a.succeeded()) {
      return Node.of(node.operator(), a, node.right(), flags ^ INVERTED);
    }
    Term b = machine.isWatched() ? machine.evalKeeping(right, a) : right.operand(machine);
    if (!b.succeeded()) {
      return Node.of(node.operator(), a, b, flags ^ INVERTED);
    }
    return machine.algebra().apply(node.operator(), flags, a, b);
  }
}
