package org.bracmat.runtime;

import org.bracmat.syntax.Operator;
import org.bracmat.term.Cell;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.bracmat.term.TermOrder;
import org.jspecify.annotations.Nullable;

/** The search for a member in a tree (objects.md, section 2). */
public final class Members {
  private Members() {}

  /** The cell that a path of steps, joined by dots, leads to. */
  public static @Nullable Cell find(Term tree, Term path) {
    Term rest = tree;
    while (rest instanceof Node node) {
      if (node instanceof Cell cell) {
        return findFrom(cell, path);
      }
      Cell found =
          node.left() instanceof Cell cell ? findFrom(cell, path) : find(node.left(), path);
      if (found != null) {
        return found;
      }
      rest = node.right();
    }
    return null;
  }

  private static @Nullable Cell findFrom(Cell cell, Term path) {
    if (path instanceof Node steps && steps.is(Operator.DOT)) {
      return TermOrder.equal(cell.left(), steps.left()) ? find(cell.right(), steps.right()) : null;
    }
    return TermOrder.equal(cell.left(), path) ? cell : null;
  }
}
