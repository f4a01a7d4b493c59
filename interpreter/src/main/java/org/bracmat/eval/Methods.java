package org.bracmat.eval;

import org.bracmat.runtime.BuiltinObject;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Members;
import org.bracmat.runtime.Resolver;
import org.bracmat.runtime.Variable;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Cell;
import org.bracmat.term.Handover;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.term.TermOrder;
import org.jspecify.annotations.Nullable;

/** Calls of the form {@code (head.path)$A} (objects.md, section 3). */
final class Methods {
  private final Machine machine;
  private final Resolver resolver;
  private final Node call;
  private final Node designator;
  private final Term argument;

  private Methods(Machine machine, Resolver resolver, Node call, Node designator, Term argument) {
    this.machine = machine;
    this.resolver = resolver;
    this.call = call;
    this.designator = designator;
    this.argument = argument;
  }

  static Term call(Machine machine, Resolver resolver, Node call, Node designator, Term argument) {
    Term head = designator.left();
    Term tree = resolver.tree(head);
    Term result =
        tree == null
            ? null
            : new Methods(machine, resolver, call, designator, argument)
                .callIn(tree, designator.right(), builtInOr(head, null));
    return result != null ? result : machine.undefinedCall(call.withOperands(designator, argument));
  }

  /** Calls {@code new} or {@code die}, which no program text calls. */
  static Term callMember(Machine machine, Cell object, Cell member, Term argument) {
    Node call = Node.of(Operator.DOLLAR, member.left(), Symbol.NIL, 0, member.span());
    Definition definition = Definition.of(machine, member.right(), member.left(), call);
    return callWith(machine, definition, call, argument, object.right(), null);
  }

  /** Searches as {@link Members} does, but also notes {@code its} and {@code Its}. */
  private @Nullable Term callIn(Term tree, Term path, @Nullable Cell owner) {
    if (!(path instanceof Node steps && steps.is(Operator.DOT))) {
      return callLastStep(tree, path, owner);
    }
    Term rest = tree;
    while (rest instanceof Node node) {
      if (node instanceof Cell cell) {
        return TermOrder.equal(cell.left(), steps.left())
            ? callIn(cell.right(), steps.right(), builtInOr(cell, owner))
            : null;
      }
      Term result = callIn(node.left(), path, owner);
      if (result != null) {
        return result;
      }
      rest = node.right();
    }
    return null;
  }

  private @Nullable Term callLastStep(Term tree, Term step, @Nullable Cell owner) {
    if (owner != null
        && owner.attachment() instanceof BuiltinObject object
        && step instanceof Atom name) {
      Term result = callBuiltIn(owner, object, name.text());
      if (result != null) {
        return result;
      }
    }
    Cell member = resolver.child(tree, step);
    if (member == null) {
      return null;
    }
    Definition definition = Definition.of(machine, member.right(), designator, call);
    return callWith(machine, definition, call, argument, tree, owner);
  }

  private @Nullable Term callBuiltIn(Cell owner, BuiltinObject object, String name) {
    Node evaluated = call.withOperands(designator, argument);
    int mark = machine.keep(owner);
    machine.keep(evaluated);
    Term result = object.call(machine, name, evaluated);
    machine.release(mark);
    if (result == null || (result instanceof Node node && node.left() == designator)) {
      return result;
    }
    // Only a written ~ negates, and only on a call through a variable's name.
    boolean negated = Handover.negates(call.flags()) && designator.left() instanceof Atom;
    return negated ? result.flipped() : result;
  }

  private static Term callWith(
      Machine machine,
      Definition definition,
      Node call,
      Term argument,
      Term members,
      @Nullable Cell owner) {
    Variable its = machine.variables().its();
    machine.push(its, members);
    if (owner != null) {
      machine.push(machine.variables().named("Its"), owner);
    }
    Term value = null;
    try {
      // An object that was only the head of this call dies before the body runs.
      machine.discardedAllBut(argument);
      value = definition.call(machine, call, argument);
      return value;
    } finally {
      if (owner != null) {
        machine.pop(machine.variables().named("Its"), value);
      }
      machine.pop(its, value);
    }
  }

  private static @Nullable Cell builtInOr(Term term, @Nullable Cell otherwise) {
    return term instanceof Cell cell && cell.attachment() != null ? cell : otherwise;
  }
}
