package org.bracmat.api;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Atom;
import org.bracmat.term.Cell;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;

/**
 * Copies a term out of an interpreter or into one, as terms carry prepared code and caches that
 * only their own interpreter may touch. Sharing and cycles are kept, and there is no recursion.
 */
final class Transfer {
  /** Lets the copy of an object that comes home be that object again. */
  private record Original(Machine home, Cell object) implements Cell.Attachment {}

  private final Machine machine;
  private final boolean outward;
  private final IdentityHashMap<Term, Term> copies = new IdentityHashMap<>();
  private final Deque<Cell> unfilled = new ArrayDeque<>();

  private Transfer(Machine machine, boolean outward) {
    this.machine = machine;
    this.outward = outward;
  }

  static Term outOf(Machine machine, Term term) {
    return new Transfer(machine, true).copy(term);
  }

  static Term into(Machine machine, Term term) {
    return new Transfer(machine, false).copy(term);
  }

  static Atom copyOf(Atom atom) {
    if (atom instanceof SmallInt) {
      return atom;
    }
    return atom instanceof Numeral
        ? Numeral.parse(atom.text(), atom.flags())
        : Symbol.raw(atom.text(), atom.flags());
  }

  private Term copy(Term term) {
    Term copy = copyUpToContents(term);
    while (!unfilled.isEmpty()) {
      Cell cell = unfilled.pop();
      ((Cell) known(cell)).replaceContents(copyUpToContents(cell.right()));
    }
    return copy;
  }

  /** Only the contents of a cell can close a cycle, so they are left for later. */
  private Term copyUpToContents(Term root) {
    Deque<Term> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      if (!(pending.peek() instanceof Node node) || copies.containsKey(node)) {
        pending.pop();
      } else if (isUncopied(node.left())) {
        pending.push(node.left());
      } else if (node instanceof Cell cell) {
        copies.put(cell, emptyCopyOf(cell));
      } else if (isUncopied(node.right())) {
        pending.push(node.right());
      } else {
        copies.put(node, node.withOperands(known(node.left()), known(node.right())));
      }
    }
    return known(root);
  }

  private Term emptyCopyOf(Cell cell) {
    if (cell.attachment() instanceof Original original && original.home == machine) {
      return original.object;
    }
    unfilled.push(cell);
    return outward && cell.left().isNil() && cell.flags() == 0
        ? Cell.builtIn("", new Original(machine, cell))
        : cell.withOperands(known(cell.left()), Symbol.NIL);
  }

  private boolean isUncopied(Term term) {
    return term instanceof Node && !copies.containsKey(term);
  }

  private Term known(Term term) {
    return term instanceof Atom atom ? copyOf(atom) : requireNonNull(copies.get(term));
  }
}
