package org.bracmat.eval;

import static org.bracmat.syntax.Prefixes.INVERTED;
import static org.bracmat.syntax.Prefixes.MINUS;
import static org.bracmat.syntax.Prefixes.NOT;
import static org.bracmat.term.Marks.PRINTED;

import java.math.BigInteger;
import org.bracmat.runtime.Builtin;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Resolver;
import org.bracmat.runtime.Variable;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Cell;
import org.bracmat.term.Handover;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Decides what a call does by the value of its left side (evaluation.md, section 6). */
final class CallSite {
  private final Machine machine;
  private final Node call;
  private final Resolver resolver;

  CallSite(Machine machine, Node call) {
    this.machine = machine;
    this.call = call;
    this.resolver = new Resolver(machine);
  }

  /** The function with this hard-wired name. */
  static @Nullable Builtin builtin(Machine machine, String name) {
    return switch (name) {
      case Loop.NAME -> Loop::call;
      case NewObject.NAME -> new NewObject(machine);
      default -> machine.library().builtin(name);
    };
  }

  /** Answers a call of a name that is neither built in nor bound. */
  static Term callUnbound(Machine machine, Node call) {
    Builtin fallback = machine.library().fallback(((Atom) call.left()).text());
    return fallback != null
        ? BuiltinCall.invoke(machine, fallback, call)
        : machine.undefinedCall(call);
  }

  /** The result may be unfinished. */
  Term call(Term function, Term argument) {
    if (function instanceof Atom atom) {
      return callAtom(atom, argument);
    }
    Node node = (Node) function;
    if (node.is(Operator.DOT)) {
      return Methods.call(machine, resolver, call, node, argument);
    }
    if (node instanceof Cell) {
      return Definition.of(machine, node.right(), node, call).call(machine, call, argument);
    }
    return Lambda.isAbstraction(node)
        ? Lambda.apply(machine, node, argument)
        : call.withOperands(function, argument).flipped();
  }

  private Term callAtom(Atom function, Term argument) {
    if (function instanceof Numeral index && !index.isFraction() && !index.has(PRINTED & ~MINUS)) {
      return select(index, argument);
    }
    if (function.hasEmptyText()) {
      return call.is(Operator.QUOTE)
          ? quote(function, argument)
          : call.withOperands(function, argument).flipped();
    }
    Builtin builtin = builtin(machine, function.text());
    if (builtin != null) {
      return BuiltinCall.invoke(machine, builtin, call.withOperands(function, argument));
    }
    Term stored = resolver.stored(function);
    return stored != null
        ? Definition.of(machine, stored, function, call).call(machine, call, argument)
        : callUnbound(machine, call.withOperands(function, argument));
  }

  private Term select(Numeral index, Term name) {
    Variable array = name instanceof Atom atom ? resolver.bound(atom) : null;
    if (array == null) {
      return call.withOperands(index, name).flipped();
    }
    machine.select(
        array,
        index instanceof SmallInt small
            ? small.value()
            : index.numerator().mod(BigInteger.valueOf(array.size())).longValue());
    return Handover.pass(call.flags(), name);
  }

  private Term quote(Atom prefixes, Term code) {
    if (!prefixes.isNil()) {
      return Handover.pass(call.flags(), withPrefixesOf(prefixes, code));
    }
    Node quote = call.withOperands(prefixes, code);
    if (Lambda.isAbstraction(quote)) {
      return quote;
    }
    Term expanded = new Macro(machine, resolver).expand(code);
    return Node.of(Operator.EQUALS, Symbol.NIL, expanded, call.prefixes(), call.span());
  }

  /** {@code P'E}. */
  private static Term withPrefixesOf(Atom prefixes, Term code) {
    int added = prefixes.prefixes();
    return Handover.negates(added)
        ? code.withFlags((code.flags() | (added & ~NOT)) ^ (NOT | INVERTED))
        : code.with(added);
  }
}
