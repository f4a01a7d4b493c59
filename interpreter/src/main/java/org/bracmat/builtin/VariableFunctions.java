package org.bracmat.builtin;

import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Variable;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.bracmat.term.Atom;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;

/** {@code mem} names the variables, and {@code tbl} sets their sizes. */
final class VariableFunctions {
  private VariableFunctions() {}

  /** See builtins.md, section 5. */
  static Term mem(Machine machine, Node call) {
    boolean withSizes = false;
    for (Atom option : Lists.leaves(call.right())) {
      withSizes |= option.text().equals("EXT");
    }
    var entries = new Lists.Builder(Operator.BLANK);
    for (Variable variable : machine.variables().allBound()) {
      Term name = Symbol.raw(variable.name());
      if (withSizes && variable.size() > 1) {
        Term indexes =
            Node.of(Operator.DOT, SmallInt.of(variable.size() - 1), SmallInt.of(variable.index()));
        entries.add(Node.of(Operator.DOT, name, indexes));
      } else if (!name.isNil()) {
        entries.add(name);
      }
    }
    return entries.build();
  }

  /** See evaluation.md, section 5. */
  static Term tbl(Machine machine, Node call) {
    if (!(call.right() instanceof Node pair)) {
      return call.flipped();
    }
    Numeral size = Integers.of(pair.right());
    if (size == null) {
      return call.flipped();
    }
    for (Atom name : Lists.leaves(pair.left())) {
      if (!resize(machine, machine.variables().named(name.text()), size)) {
        return call.flipped();
      }
    }
    return call;
  }

  private static boolean resize(Machine machine, Variable variable, Numeral size) {
    if (!variable.isBound()) {
      machine.resize(variable, 1);
    }
    if (size.numerator().bitLength() >= Integer.SIZE) {
      return false;
    }
    int amount = size.numerator().intValue();
    int slots = size.has(Prefixes.MINUS) ? variable.size() + amount : amount;
    if (slots < 0) {
      return false;
    }
    machine.resize(variable, slots);
    return true;
  }
}
