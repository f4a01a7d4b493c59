package org.bracmat.eval;

import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.term.Marks.UNFINISHED;

import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Cell;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** The search for escapes that macros and lambda abstractions share (evaluation.md, section 10). */
abstract sealed class Substitution permits Macro, Lambda {
  final Machine machine;

  Substitution(Machine machine) {
    this.machine = machine;
  }

  /** The code with its escapes replaced. Whatever has none below it stays shared. */
  final Term expand(Term code) {
    if (code.isFinished() || !(code instanceof Node node) || isShielded(node)) {
      return code;
    }
    Term left = expand(node.left());
    if (node.is(Operator.DOLLAR) && left.isNil()) {
      return escape(left == node.left() ? node : node.withOperands(left, node.right()));
    }
    return rebuilt(node, left, expand(node.right()));
  }

  /** What takes the place of {@code $D}. */
  abstract Term replace(Node escape);

  /** Whether the search stays out of this node. */
  boolean isShielded(Node node) {
    return false;
  }

  private Term escape(Node escape) {
    if (escape.right() instanceof Node inner) {
      if (inner.is(Operator.UNDERSCORE)) {
        Operator operator = machine.rememberedOperator();
        Term left = expand(inner.left());
        return Node.of(operator, left, expand(inner.right()), escape.flags(), inner.span());
      }
      if (inner.is(Operator.DOLLAR) && inner.left().isNil()) {
        return rebuilt(inner, inner.left(), expand(inner.right())).with(escape.prefixes());
      }
    }
    return replace(escape);
  }

  static Node rebuilt(Node node, Term left, Term right) {
    return left == node.left() && right == node.right() ? node : node.withOperands(left, right);
  }

  /** A term as it goes into code: a {@code !} comes alive, and a cell is copied. */
  static Term inserted(Term term, int addedPrefixes) {
    int flags = term.flags() | addedPrefixes;
    if (term instanceof Cell cell) {
      return cell.attachment() != null
          ? cell
          : Node.of(Operator.EQUALS, cell.left(), cell.right(), flags | UNFINISHED, cell.span());
    }
    return term.withFlags((flags & LOOKUP) != 0 ? flags | UNFINISHED : flags);
  }
}
