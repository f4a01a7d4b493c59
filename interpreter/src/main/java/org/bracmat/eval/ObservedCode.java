package org.bracmat.eval;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.FatalError;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Observer;
import org.bracmat.runtime.Site;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** What an observed run has around its ordinary code. A tail call passes through unmade. */
abstract sealed class ObservedCode extends Code {
  final Code code;

  private ObservedCode(Code code) {
    this.code = code;
  }

  static Code step(Term term, Code code) {
    return Site.isStep(term) ? new Step(new Site(Site.Kind.STEP, term), code) : code;
  }

  /** The code for a term that was found through this reference. Mere data takes no step. */
  static Code found(Term reference, Term term, Code code) {
    return code instanceof Step step && step.code instanceof Constant data
        ? data
        : new Found(reference, term, code);
  }

  /** Runs the code for a term between the news of its entry and of its end. */
  static Term run(Machine machine, Observer.Entry entry, Term reference, Term term, Code code) {
    machine.observer().entered(entry, reference, term);
    Term value = code.eval(machine);
    machine.observer().left(entry, known(value));
    return value;
  }

  private static @Nullable Term known(Term value) {
    return Machine.isTailCall(value) ? null : value;
  }

  private static final class Step extends ObservedCode {
    private final Site site;

    Step(Site site, Code code) {
      super(code);
      this.site = site;
    }

    @Override
    public Term eval(Machine machine) {
      Observer observer = machine.observer();
      observer.stepBegan(site);
      Term value;
      try {
        value = code.eval(machine);
      } catch (FatalError error) {
        observer.halting(error);
        throw error;
      }
      observer.stepEnded(known(value));
      return value;
    }
  }

  private static final class Found extends ObservedCode {
    private final Term reference;
    private final Term term;

    Found(Term reference, Term term, Code code) {
      super(code);
      this.reference = reference;
      this.term = term;
    }

    @Override
    public Term eval(Machine machine) {
      return run(machine, Observer.Entry.FOUND, reference, term, code);
    }
  }
}
