package org.bracmat.eval;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Use;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Handover;
import org.bracmat.term.Lists;
import org.bracmat.term.Marks;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** {@code ~(L R)} and its like: if L vanishes, the node passes to R before R is evaluated. */
final class PassingList extends Code {
  private final Node node;
  private final Code left;
  private final Code right;

  PassingList(Node node, Code left, Code right) {
    this.node = node;
    this.left = left;
    this.right = right;
  }

  static boolean isNeededFor(Term term) {
    return term.is(Operator.BLANK) && term.has(Handover.PASSED);
  }

  @Override
  public Term eval(Machine machine) {
    Term a = left.operand(machine);
    if (a.isNil()) {
      int flags = Handover.passed(node.flags(), node.right().flags());
      return Evaluation.proceed(machine, node.right(), flags, Use.VALUE, node);
    }
    Term b = machine.isWatched() ? machine.evalKeeping(right, a) : right.operand(machine);
    return Lists.join(Operator.BLANK, node.flags() & ~Marks.UNFINISHED, a, b, machine.budget());
  }
}
