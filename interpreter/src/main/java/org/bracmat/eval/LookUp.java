package org.bracmat.eval;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Resolver;
import org.bracmat.runtime.Use;
import org.bracmat.term.Cell;
import org.bracmat.term.Handover;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code !(E)}: looks up the value of E, by that value's own prefixes. */
sealed class LookUp extends Code {
  private final Code designator;
  private final Resolver resolver;
  private final Use use;

  LookUp(Machine machine, Code designator, Use use) {
    this.designator = designator;
    this.resolver = new Resolver(machine);
    this.use = use;
  }

  @Override
  public Term eval(Machine machine) {
    return lookUp(machine, designator.operand(machine));
  }

  Term lookUp(Machine machine, Term name) {
    Term stored = resolver.lookUp(name, name.flags());
    return stored != null && stored.isFinished() && !name.has(Handover.BEQUEATHED)
        ? stored
        : follow(machine, name, stored, use);
  }

  /** The value of a finished reference for which this was found, or nothing. */
  static Term follow(Machine machine, Term reference, @Nullable Term stored, Use use) {
    if (stored == null) {
      machine.unbound(reference);
      return reference.flipped();
    }
    int flags =
        stored instanceof Cell
            ? stored.flags()
            : Handover.bequeathed(reference.flags(), stored.flags());
    return Evaluation.proceed(machine, stored, flags, use, reference);
  }

  /** {@code !(L&R)} and {@code !(L|R)}, whose failure stands. */
  static final class OfSuccess extends LookUp {
    OfSuccess(Machine machine, Code designator, Use use) {
      super(machine, designator, use);
    }

    @Override
    Term lookUp(Machine machine, Term name) {
      return name.succeeded() ? super.lookUp(machine, name) : name;
    }
  }
}
