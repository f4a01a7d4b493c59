package org.bracmat.lsp.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;

/** Walks over the syntax tree. */
final class Syntax {
  private Syntax() {}

  /** An expression and all inside it, level by level, so that depth takes no stack. */
  static List<Expression> descendants(Expression root) {
    var all = new ArrayList<Expression>();
    Deque<Expression> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      all.add(pending.peek());
      pending.addAll(pending.remove().children());
    }
    return all;
  }

  /** The offset after an expression's last char, which a missing operand does not have. */
  static int writtenEnd(Expression expression) {
    if (!(expression instanceof Chain chain)) {
      return expression.end();
    }
    int last = chain.operands().size() - 1;
    Expression operand = chain.operands().get(last);
    return operand.start() == operand.end() ? chain.operatorEnd(last - 1) : writtenEnd(operand);
  }
}
