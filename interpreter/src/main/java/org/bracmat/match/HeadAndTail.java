package org.bracmat.match;

import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code %?head ?tail} and its like, which on most lists succeeds with the first split. */
final class HeadAndTail extends Matcher {
  private final Operator operator;
  private final Bind head;
  private final Bind tail;
  private final ListPattern general;

  private HeadAndTail(Node pattern, Bind head, Bind tail, ListPattern general) {
    super(pattern, false);
    this.operator = pattern.operator();
    this.head = head;
    this.tail = tail;
    this.general = general;
  }

  /** The matcher for a list pattern with these operands. */
  static Matcher orGeneral(Node pattern, Neutral neutral, Matcher left, Matcher right) {
    var general = new ListPattern(pattern, neutral, left, right);
    return general.bare
            && left instanceof Bind head
            && head.rejects(neutral.implicit)
            && right instanceof Bind tail
            && !tail.isSingle()
        ? new HeadAndTail(pattern, head, tail, general)
        : general;
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    if (end == null && piece.is(operator)) {
      Node list = (Node) piece;
      if (head.takesAtOnce(list.left()) && tail.takesAtOnce(list.right())) {
        head.take(machine, list.left());
        return tail.take(machine, list.right());
      }
    }
    return general.match(machine, piece, end, position, frame);
  }
}
