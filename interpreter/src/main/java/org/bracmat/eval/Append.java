package org.bracmat.eval;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.runtime.Budget;
import org.bracmat.runtime.Code;
import org.bracmat.runtime.Deferred;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Slots;
import org.bracmat.runtime.Variable;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * {@code !list E:?list} where its value is not used. The new list is not built until it is read, so
 * that a loop which only appends takes linear time.
 */
final class Append extends Code {
  private final Variable variable;
  private final Code addition;
  private final Code plainly;

  Append(Variable variable, Code addition, Code plainly) {
    this.variable = variable;
    this.addition = addition;
    this.plainly = plainly;
  }

  @Override
  public Term eval(Machine machine) {
    Object stored = Slots.current(variable);
    Pending before = stored instanceof Pending pending ? pending : null;
    if (stored instanceof Node list && list.is(Operator.BLANK) && list.flags() == 0) {
      before = new Pending(machine.budget(), null, list);
    }
    if (before == null || machine.isWatched()) {
      return plainly.eval(machine);
    }
    machine.assign(variable, new Pending(machine.budget(), before, addition.operand(machine)));
    return Symbol.NIL;
  }

  /** A list of two or more elements, and then what was appended to it. */
  private static final class Pending extends Deferred {
    private final Budget budget;
    private final @Nullable Pending before;
    private final Term last;

    Pending(Budget budget, @Nullable Pending before, Term last) {
      this.budget = budget;
      this.before = before;
      this.last = last;
    }

    @Override
    public Term force() {
      List<Term> parts = references();
      boolean fromTheRight = parts.size() > 2 && !hasPrefixedLink(parts);
      Term list = fromTheRight ? parts.get(0) : parts.get(parts.size() - 1);
      for (int i = 1; i < parts.size(); i++) {
        list =
            fromTheRight
                ? Lists.join(Operator.BLANK, 0, parts.get(i), list, budget)
                : Lists.join(Operator.BLANK, 0, list, parts.get(parts.size() - 1 - i), budget);
      }
      return list;
    }

    /** The parts, last first. */
    @Override
    public List<Term> references() {
      var parts = new ArrayList<Term>();
      for (Pending part = this; part != null; part = part.before) {
        parts.add(part.last);
      }
      return parts;
    }

    /** Such prefixes move on with every join, so then the order of the joins shows. */
    private static boolean hasPrefixedLink(List<Term> parts) {
      for (Term part : parts) {
        for (Term rest = part; rest.is(Operator.BLANK); rest = ((Node) rest).right()) {
          if (rest.flags() != 0) {
            return true;
          }
        }
      }
      return false;
    }
  }
}
