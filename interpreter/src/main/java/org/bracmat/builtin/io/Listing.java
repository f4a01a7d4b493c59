package org.bracmat.builtin.io;

import org.bracmat.print.Printer;
import org.bracmat.print.Quoting;
import org.bracmat.print.Sink;
import org.bracmat.print.Width;
import org.bracmat.runtime.Variable;
import org.bracmat.runtime.Variables;
import org.bracmat.term.Atom;
import org.bracmat.term.Cell;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** What {@code lst$} writes, wherever that goes (printing.md, section 6). */
public final class Listing {
  /** What stands around each tree. */
  public enum Frame {
    /** For standard output: names, parentheses and the indexes of arrays. */
    SCREEN,

    /** For a file or {@code MEM}: statements that define the names. */
    SOURCE,

    /** The option {@code RAW}: nothing. */
    RAW
  }

  private static final char FIRST_HIDDEN_BYTE = 128;

  private final Variables variables;
  private final Frame frame;
  private final Width width;
  private final Sink sink;
  private final String lineEnd;

  public Listing(Variables variables, Frame frame, Width width, Sink sink) {
    this.variables = variables;
    this.frame = frame;
    this.width = width;
    this.sink = sink;
    this.lineEnd = width == Width.FLAT ? "" : "\n";
  }

  /** Lists the names and {@code =} nodes in a tree; stops, with false, at an unbound name. */
  public boolean list(Term names) {
    Term rest = names;
    while (rest instanceof Node node && !(node instanceof Cell)) {
      if (!list(node.left())) {
        return false;
      }
      rest = node.right();
    }
    if (rest instanceof Cell cell) {
      listExpression(cell);
      return true;
    }
    return listName(((Atom) rest).text());
  }

  private boolean listName(String name) {
    if (name.isEmpty()) {
      for (Variable variable : variables.allBound()) {
        if (variable.name().isEmpty() || variable.name().charAt(0) < FIRST_HIDDEN_BYTE) {
          listVariable(variable);
        }
      }
      return true;
    }
    Variable variable = variables.bound(name);
    if (variable != null) {
      listVariable(variable);
    }
    return variable != null;
  }

  private void listExpression(Cell cell) {
    if (frame == Frame.RAW) {
      write("(" + lineEnd, cell.right(), lineEnd + ")\n");
    } else {
      write("(" + lineEnd, cell, lineEnd + ")\n");
    }
  }

  private void listVariable(Variable variable) {
    int last = variable.size() - 1;
    if (frame == Frame.RAW) {
      write("", variable.get(last), "");
      return;
    }
    String head = Quoting.spellName(variable.name(), width) + "=" + lineEnd;
    for (int index = last; index >= 0; index--) {
      if (frame == Frame.SOURCE) {
        write(head, variable.get(index), ";\n");
      } else {
        String label = last == 0 ? "" : (index == variable.index() ? ">" : " ") + index + " ";
        write(label + "(" + head, variable.get(index), "\n);\n");
      }
    }
  }

  private void write(String before, Term tree, String after) {
    sink.write(before);
    Printer.quoted(tree, width, sink);
    sink.write(after);
  }
}
