package org.bracmat.match;

import static org.bracmat.syntax.Prefixes.ASSIGN;
import static org.bracmat.syntax.Prefixes.FILTERS;
import static org.bracmat.syntax.Prefixes.INVERTED;
import static org.bracmat.syntax.Prefixes.NONEMPTY;
import static org.bracmat.syntax.Prefixes.NOT;
import static org.bracmat.syntax.Prefixes.POSITION;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Deferred;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Use;
import org.bracmat.runtime.Variable;
import org.bracmat.term.Handover;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.bracmat.term.TermOrder;

/** Code in a pattern that sees the piece in {@code sjt}: a call, or the E of {@code [%E}. */
public final class SubjectCode {
  private final Variable sjt;
  private final Code code;

  private SubjectCode(Machine machine, Code code) {
    this.sjt = machine.variables().named("sjt");
    this.code = code;
  }

  /** For {@code [%E}, on which a {@code ~} has no effect. */
  public static SubjectCode ofTest(Machine machine, Term pattern) {
    Term test = pattern.without(POSITION | NONEMPTY);
    return new SubjectCode(machine, machine.evaluator().prepareSteps(test, Use.STATUS));
  }

  /** For a call, whose negation is left to the finish. */
  public static SubjectCode ofCall(Machine machine, Term pattern) {
    Term call = Handover.negates(pattern.flags()) ? pattern.without(NOT | INVERTED) : pattern;
    return new SubjectCode(machine, machine.evaluator().prepare(call, Use.VALUE));
  }

  /** Whether the result of a call accepts the piece as it is. */
  public static boolean accepts(Term result) {
    return (result.flags() & (ASSIGN | FILTERS)) == ASSIGN && result.hasEmptyText();
  }

  /** Whether a call has given a pattern: it neither failed nor gave itself. */
  public static boolean gavePattern(Term call, Term result) {
    return result.succeeded() && !(result instanceof Node && TermOrder.equal(call, result));
  }

  public Term eval(Machine machine, Deferred piece) {
    machine.push(sjt, piece);
    try {
      return code.eval(machine);
    } finally {
      machine.pop(sjt);
    }
  }
}
