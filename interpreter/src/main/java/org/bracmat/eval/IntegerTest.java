package org.bracmat.eval;

import static org.bracmat.syntax.Prefixes.GREATER;
import static org.bracmat.syntax.Prefixes.INVERTED;
import static org.bracmat.syntax.Prefixes.LESS;
import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.syntax.Prefixes.MINUS;
import static org.bracmat.syntax.Prefixes.NOT;

import org.bracmat.match.Patterns;
import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Use;
import org.bracmat.runtime.Variable;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * {@code E:<9}, {@code E:~>!limit:?n} and {@code E:?n:0}, decided on the spot for small integers.
 * Any other values go to the ordinary pattern.
 */
final class IntegerTest extends Match.InTree {
  private static final int RELATION = NOT | LESS | GREATER;

  private final Variable bound;

  /** A bit each for less, equal and greater. */
  private final int acceptedOrders;

  private final @Nullable Variable assignedBefore;
  private final @Nullable Variable assignedAfter;

  private IntegerTest(
      Machine machine,
      Node node,
      Code subject,
      Use use,
      Atom test,
      @Nullable Variable before,
      @Nullable Variable after) {
    super(node, subject, Patterns.prepare(machine, node.right()), use);
    this.bound =
        test.has(LOOKUP)
            ? machine.variables().named(test.text())
            : Variable.constant(test.without(RELATION | INVERTED));
    this.acceptedOrders = Patterns.acceptedOrders(test.flags());
    this.assignedBefore = before;
    this.assignedAfter = after;
  }

  /** Null if the match has another shape. */
  static @Nullable Code of(Machine machine, Node node, Code subject, Use use) {
    Term pattern = node.right();
    if (isTest(pattern)) {
      return new IntegerTest(machine, node, subject, use, (Atom) pattern, null, null);
    }
    if (!(pattern instanceof Node both) || !both.is(Operator.MATCH) || both.prefixes() != 0) {
      return null;
    }
    Variable after = isTest(both.left()) ? Assign.target(machine, both.right()) : null;
    if (after != null) {
      return new IntegerTest(machine, node, subject, use, (Atom) both.left(), null, after);
    }
    Variable before = isTest(both.right()) ? Assign.target(machine, both.left()) : null;
    return before == null || Atom.sameText((Atom) both.left(), (Atom) both.right())
        ? null
        : new IntegerTest(machine, node, subject, use, (Atom) both.right(), before, null);
  }

  private static boolean isTest(Term pattern) {
    int others = pattern.prefixes() & ~RELATION;
    return others == LOOKUP
        ? pattern instanceof Atom
        : pattern instanceof SmallInt && (others & ~MINUS) == 0;
  }

  @Override
  public Term eval(Machine machine) {
    Term value = subject.operand(machine);
    if (!(value instanceof SmallInt number
        && bound.value() instanceof SmallInt other
        && (value.flags() & ~MINUS) == 0
        && other.isPlain())) {
      return match(machine, value);
    }
    if (assignedBefore != null) {
      machine.assign(assignedBefore, value);
    }
    int order = number.value() < other.value() ? 0 : number.value() == other.value() ? 1 : 2;
    boolean holds = (acceptedOrders & (1 << order)) != 0;
    if (holds && assignedAfter != null) {
      machine.assign(assignedAfter, value);
    }
    return result(value, holds);
  }
}
