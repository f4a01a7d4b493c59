package org.bracmat.eval;

import static org.bracmat.syntax.Prefixes.INVERTED;
import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.term.Marks.UNFINISHED;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Use;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code L_R}: evaluated by the rule of the operator that a pattern's {@code _} last met. */
final class Remembered extends Code {
  private final Node node;
  private final Use use;
  private final @Nullable Code[] byOperator = new Code[Operator.values().length];

  Remembered(Node node, Use use) {
    this.node = node;
    this.use = use;
  }

  @Override
  public Term eval(Machine machine) {
    Operator operator = machine.rememberedOperator();
    Code code = byOperator[operator.ordinal()];
    if (code == null) {
      code = prepare(machine, operator);
      byOperator[operator.ordinal()] = code;
    }
    return code.eval(machine);
  }

  private Code prepare(Machine machine, Operator operator) {
    int flags = operator == Operator.EQUALS ? UNFINISHED : node.flags() & ~INVERTED;
    Node meant = Node.of(operator, node.left(), node.right(), flags, node.span());
    if (meant.has(LOOKUP)) {
      return new LookUp(machine, new Constant(meant.without(UNFINISHED)), use);
    }
    return operator == Operator.UNDERSCORE
        ? new Constant(meant.without(UNFINISHED))
        : machine.evaluator().prepare(meant, use);
  }
}
