package org.bracmat.builtin;

import org.bracmat.runtime.FatalError;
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
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

  private VariableFunctions() {}

  /** See builtins.md, section 5. */
  static Term mem(Machine machine, Node call) {
    boolean withSizes = mentions(call.right(), "EXT");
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

  private static boolean mentions(Term options, String word) {
    return options instanceof Node node
        ? mentions(node.left(), word) || mentions(node.right(), word)
        : ((Atom) options).text().equals(word);
  }

  /** See evaluation.md, section 5. */
  static Term tbl(Machine machine, Node call) {
    if (!(call.right() instanceof Node pair)) {
      return call.flipped();
    }
    Numeral size = Integers.of(pair.right());
    return size != null && resizeAll(machine, pair.left(), size, call) ? call : call.flipped();
  }

  private static boolean resizeAll(Machine machine, Term names, Numeral size, Node call) {
    if (names instanceof Node node) {
      return resizeAll(machine, node.left(), size, call)
          && resizeAll(machine, node.right(), size, call);
    }
    Variable variable = machine.variables().named(((Atom) names).text());
    if (!variable.isBound()) {
      machine.resize(variable, 1);
    }
    long amount =
        size.numerator().bitLength() < Long.SIZE ? size.numerator().longValue() : huge(size);
    long slots = size.has(Prefixes.MINUS) ? variable.size() + amount : amount;
    if (slots > LARGEST_ARRAY) {
      throw new FatalError(FatalError.Kind.OUT_OF_MEMORY, call, call.span());
    }
    if (slots >= 0) {
      machine.resize(variable, (int) slots);
    }
    return slots >= 0;
  }

  private static long huge(Numeral size) {
    return size.signum() * Long.MAX_VALUE;
  }
}
