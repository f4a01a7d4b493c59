package org.bracmat.eval;

import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.term.Marks.UNFINISHED;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;

/**
 * A long chain of {@code .}, {@code ,}, blank, {@code +} or {@code *}: all operands are evaluated
 * from left to right, and the values are combined from the right.
 */
final class Chain extends Code {
  private final Node[] links;
  private final Code[] operands;

  Chain(Node[] links, Code[] operands) {
    this.links = links;
    this.operands = operands;
  }

  @Override
  public Term eval(Machine machine) {
    var values = new Term[operands.length];
    int mark = machine.keep(Symbol.NIL);
    for (int i = 0; i < values.length; i++) {
      values[i] = operands[i].operand(machine);
      machine.keep(values[i]);
    }
    machine.release(mark);
    return combine(machine, links, values);
  }

  /** Evaluates a chain without preparing it, since data is mostly evaluated just once. */
  static Term evaluateOnce(Machine machine, Node first) {
    Node[] links = links(first);
    var values = new Term[links.length + 1];
    int mark = machine.keep(Symbol.NIL);
    for (int i = 0; i < values.length; i++) {
      values[i] = machine.evaluate(operand(links, i));
      machine.keep(values[i]);
    }
    machine.release(mark);
    return combine(machine, links, values);
  }

  static boolean canHold(Node node) {
    return (node.is(Operator.BLANK) && !PassingList.isNeededFor(node))
        || node.is(Operator.DOT)
        || node.is(Operator.COMMA)
        || isAlgebraic(node);
  }

  static boolean isAlgebraic(Node node) {
    return node.is(Operator.PLUS) || node.is(Operator.TIMES);
  }

  /** The unfinished nodes along the spine. A {@code !} further on is acted on only on a dot. */
  static Node[] links(Node first) {
    int count = 1;
    for (Node link = first; continues(link); link = (Node) link.right()) {
      count++;
    }
    var links = new Node[count];
    links[0] = first;
    for (int i = 1; i < count; i++) {
      links[i] = (Node) links[i - 1].right();
    }
    return links;
  }

  private static boolean continues(Node link) {
    Term next = link.right();
    return next.is(link.operator())
        && !next.isFinished()
        && !PassingList.isNeededFor(next)
        && !(next.has(LOOKUP) && next.is(Operator.DOT));
  }

  static Term operand(Node[] links, int index) {
    return index < links.length ? links[index].left() : links[index - 1].right();
  }

  private static Term combine(Machine machine, Node[] links, Term[] values) {
    Operator operator = links[0].operator();
    boolean algebraic = isAlgebraic(links[0]);
    if (algebraic && haveNoPrefixes(links)) {
      return operator == Operator.PLUS
          ? machine.algebra().sum(values)
          : machine.algebra().product(values);
    }
    Term result = values[links.length];
    for (int i = links.length - 1; i >= 0; i--) {
      int flags = links[i].flags() & ~UNFINISHED;
      result =
          algebraic
              ? machine.algebra().apply(operator, flags, values[i], result)
              : Lists.join(operator, flags, values[i], result, machine.budget());
    }
    return result;
  }

  private static boolean haveNoPrefixes(Node[] links) {
    for (Node link : links) {
      if (link.flags() != UNFINISHED) {
        return false;
      }
    }
    return true;
  }
}
