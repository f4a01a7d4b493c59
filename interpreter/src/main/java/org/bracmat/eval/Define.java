package org.bracmat.eval;

import static org.bracmat.term.Marks.UNFINISHED;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Resolver;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Cell;
import org.bracmat.term.Handover;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** {@code L=R}: binds a name, assigns to a member, or makes an object. R is not evaluated. */
final class Define extends Code {
  private final Code name;
  private final Cell cell;
  private final Resolver resolver;

  Define(Machine machine, Code name, Cell cell) {
    this.name = name;
    this.cell = cell;
    this.resolver = new Resolver(machine);
  }

  @Override
  public Term eval(Machine machine) {
    Term target = name.eval(machine);
    if (target.hasEmptyText()) {
      int flags = cell.flags() & ~UNFINISHED;
      return Node.of(Operator.EQUALS, target, cell.right(), flags, cell.span());
    }
    boolean assigned = resolver.assign(target, cell.right());
    return Handover.pass(cell.flags(), assigned ? target : target.flipped());
  }
}
