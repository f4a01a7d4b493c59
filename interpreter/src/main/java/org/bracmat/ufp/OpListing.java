package org.bracmat.ufp;

import java.util.HashSet;
import java.util.Set;

/** What the method {@code print} writes: the ops of a unit, each function after its first call. */
final class OpListing {
  private final World world;
  private final Set<Op> functionsListed = new HashSet<>();

  private OpListing(World world) {
    this.world = world;
  }

  static void print(World world, Unit unit) {
    new OpListing(world).print(unit.code(), 0);
  }

  private void print(Op op, int depth) {
    world.write("  ".repeat(depth) + op.label() + "\n");
    if (op instanceof Values.Invocation call && functionsListed.add(call.code())) {
      print(call.code(), depth + 1);
    }
    printOperands(op, depth + 1);
  }

  /** A chain of one operator is shown flat. */
  private void printOperands(Op op, int depth) {
    for (Op operand : op.operands()) {
      if (op instanceof Statements.And && operand instanceof Statements.And) {
        printOperands(operand, depth);
      } else {
        print(operand, depth);
      }
    }
  }
}
