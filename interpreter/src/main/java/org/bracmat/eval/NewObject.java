package org.bracmat.eval;

import static org.bracmat.syntax.Prefixes.FENCE;

import org.bracmat.runtime.Builtin;
import org.bracmat.runtime.BuiltinObject;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Members;
import org.bracmat.runtime.Resolver;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Cell;
import org.bracmat.term.Handover;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code new$} (objects.md, section 4). */
final class NewObject implements Builtin {
  static final String NAME = "new";

  private static final Term CONSTRUCTOR = Symbol.raw(NAME);

  private final Resolver resolver;

  NewObject(Machine machine) {
    resolver = new Resolver(machine);
  }

  @Override
  public Term call(Machine machine, Node call) {
    Term template = call.right();
    Term arguments = Symbol.NIL;
    if (template instanceof Node pair && pair.is(Operator.COMMA)) {
      template = pair.left();
      arguments = pair.right();
    }
    BuiltinObject.Constructor builtIn =
        template instanceof Atom name ? machine.library().constructor(name.text()) : null;
    Cell object = builtIn != null ? builtIn.construct(machine, arguments) : instanceOf(template);
    if (object == null) {
      return call.flipped();
    }
    machine.mortals().born(object);
    machine.keep(object);
    Cell constructor = Members.find(object.right(), CONSTRUCTOR);
    if (constructor != null) {
      Term answer = Methods.callMember(machine, object, constructor, arguments);
      if (!answer.succeeded() && !answer.failed()) {
        return Handover.pass(call.flags(), answer.without(FENCE));
      }
    }
    return Handover.pass(call.flags(), object);
  }

  private @Nullable Cell instanceOf(Term template) {
    if (template instanceof Cell cell) {
      return withRenewedContents(cell);
    }
    Term stored = resolver.stored(template);
    if (stored == null) {
      return null;
    }
    return Cell.object(
        stored instanceof Cell cell && cell.attachment() == null
            ? withRenewedContents(cell)
            : renewed(stored));
  }

  private static Cell withRenewedContents(Cell cell) {
    return (Cell) cell.withOperands(cell.left(), renewed(cell.right()));
  }

  /** Copies each cell that can be reached without going through one. */
  private static Term renewed(Term tree) {
    if (!(tree instanceof Node node)) {
      return tree;
    }
    if (node instanceof Cell cell) {
      return cell.attachment() != null ? cell : cell.withOperands(cell.left(), cell.right());
    }
    Term left = renewed(node.left());
    Term right = renewed(node.right());
    return left == node.left() && right == node.right() ? node : node.withOperands(left, right);
  }
}
