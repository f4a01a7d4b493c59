package org.bracmat.syntax.parse;

import java.util.List;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Group;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Word;
import org.bracmat.syntax.recovery.MendedText;

/** Builds the syntax tree of a mended text, with the offsets of the text as it was written. */
final class ExpressionBuilder implements TreeBuilder<Expression> {
  private final MendedText mended;

  ExpressionBuilder(MendedText mended) {
    this.mended = mended;
  }

  @Override
  public Expression word(int prefixes, String text, int start, int textStart, int end) {
    return new Word(prefixes, text, at(start), at(textStart), at(end));
  }

  @Override
  public Expression group(int prefixes, Expression inner, int start, int open, int close, int end) {
    return new Group(prefixes, inner, at(start), at(open), at(close), at(end));
  }

  @Override
  public Expression chain(Operator operator, Operands<Expression> operands) {
    Expression[] items = new Expression[operands.size()];
    for (int i = 0; i < items.length; i++) {
      items[i] = operands.get(i);
    }
    int[] bounds = new int[2 * (items.length - 1)];
    for (int i = 0; i < items.length - 1; i++) {
      bounds[2 * i] = at(operands.operatorStart(i));
      bounds[2 * i + 1] = at(operands.operatorEnd(i));
    }
    return new Chain(operator, List.of(items), bounds);
  }

  private int at(int offset) {
    return mended.original(offset);
  }
}
