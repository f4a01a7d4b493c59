package org.bracmat.print;

import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;

/**
 * The measure that decides whether a chain fits on a line (printing.md, section 4.1). Counting
 * stops once the line is full, so it takes constant time.
 */
final class Cost {
  private static final int LINE = 80;
  private static final int CONTROL = 18;
  private static final int STRUCTURE = 10;

  private final boolean wide;

  Cost(Width width) {
    wide = width == Width.WIDE;
  }

  boolean fits(Node chain, int depth) {
    return roomAfter(chain, LINE - Layout.INDENT * depth) >= 0;
  }

  /** What is left of the room after paying for a term; any negative number if it does not fit. */
  private int roomAfter(Term term, int room) {
    if (room < 0) {
      return room;
    }
    if (!(term instanceof Node node)) {
      return room - ofText((Atom) term);
    }
    int own =
        ofOperator(node)
            + ofOperand(node.left(), Parentheses.aroundLeft(node))
            + ofOperand(node.right(), Parentheses.aroundRight(node));
    return roomAfter(node.right(), roomAfter(node.left(), room - own));
  }

  private int ofText(Atom atom) {
    int length = atom instanceof Symbol symbol ? symbol.length() : atom.text().length();
    return wide ? (int) (2L * length / 3) : length;
  }

  private int ofOperator(Node node) {
    return switch (node.operator()) {
      case AND, OR -> CONTROL;
      case EQUALS, MATCH -> STRUCTURE;
      default -> isList(node) && isList(node.left()) ? STRUCTURE : wide ? 2 : 3;
    };
  }

  private int ofOperand(Term operand, boolean parenthesized) {
    if (operand instanceof Node && !parenthesized) {
      return 0;
    }
    return wide ? 1 : 2;
  }

  private static boolean isList(Term term) {
    return term instanceof Node node
        && switch (node.operator()) {
          case DOT, COMMA, BLANK -> true;
          default -> false;
        };
  }
}
