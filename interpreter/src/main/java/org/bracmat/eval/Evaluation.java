package org.bracmat.eval;

import java.util.function.UnaryOperator;
import org.bracmat.runtime.Code;
import org.bracmat.runtime.Evaluator;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Observer;
import org.bracmat.runtime.PreparedForms;
import org.bracmat.runtime.TextPattern;
import org.bracmat.runtime.Use;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Cell;
import org.bracmat.term.Marks;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.textmatch.TextPatterns;

/** The evaluator's front door. */
public final class Evaluation implements Evaluator {
  private final Machine machine;
  private final Preparer preparer;

  public Evaluation(Machine machine) {
    this.machine = machine;
    this.preparer = new Preparer(machine);
  }

  /** Whether this name is hard-wired, in the evaluator or in the library. */
  public static boolean isBuiltIn(Machine machine, String name) {
    return CallSite.builtin(machine, name) != null;
  }

  @Override
  public Term evaluate(Term term) {
    if (term.isFinished()) {
      return term;
    }
    if (term instanceof Node node && Chain.canHold(node) && !node.has(Marks.LOOKUPS)) {
      return Chain.evaluateOnce(machine, node);
    }
    return machine.run(tailCode(machine, term, term.flags(), term));
  }

  @Override
  public Term evaluateStatement(Term statement) {
    if (!machine.isObserved()) {
      return evaluate(statement);
    }
    Code code = prepareSteps(statement, Use.VALUE);
    return ObservedCode.run(machine, Observer.Entry.STATEMENT, statement, statement, code);
  }

  @Override
  public Code prepare(Term term, Use use) {
    return preparer.prepare(term, use);
  }

  @Override
  public Code prepareSteps(Term term, Use use) {
    return preparer.step(term, use);
  }

  @Override
  public TextPattern prepareText(Term pattern) {
    return TextPatterns.whole(machine, pattern);
  }

  @Override
  public UnaryOperator<Term> applying(Term function, int flags) {
    var site = new CallSite(machine, Node.of(Operator.DOLLAR, function, Symbol.NIL, flags));
    return new UnaryOperator<>() {
      @Override
      public Term apply(Term argument) {
        return site.call(function, argument);
      }
    };
  }

  @Override
  public void callMethod(Cell object, Cell member) {
    Methods.callMember(machine, object, member, Symbol.NIL);
  }

  /** The cached code for an unfinished term, as it is with these flags. */
  private static Code tailCode(Machine machine, Term term, int flags, Term reference) {
    Code code = PreparedForms.find(term, Code.class, flags);
    if (code == null) {
      code = machine.evaluator().prepareSteps(term.withFlags(flags), Use.TAIL);
      PreparedForms.keep(term, Code.class, flags, code);
    }
    return machine.isObserved() ? ObservedCode.found(reference, term, code) : code;
  }

  /** Evaluates a term, which has been handed these flags, in place of code with this use. */
  static Term proceed(Machine machine, Term term, int flags, Use use, Term reference) {
    if ((flags & Marks.UNFINISHED) == 0) {
      return term.withFlags(flags);
    }
    Code code = tailCode(machine, term, flags, reference);
    if (use == Use.TAIL) {
      return machine.tailCall(code);
    }
    machine.enter(reference);
    try {
      return machine.run(code);
    } finally {
      machine.leave();
    }
  }
}
