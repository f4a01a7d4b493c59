package org.bracmat.eval;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Use;
import org.bracmat.runtime.Variable;
import org.bracmat.term.Handover;
import org.bracmat.term.Term;

/** {@code !name}. */
final class Read extends Code {
  private final Variable variable;
  private final Term reference;
  private final boolean bequeaths;
  private final Use use;

  Read(Variable variable, Term reference, Use use) {
    super(reference.has(Handover.BEQUEATHED) ? null : variable);
    this.variable = variable;
    this.reference = reference;
    this.bequeaths = reference.has(Handover.BEQUEATHED);
    this.use = use;
  }

  /** Whether it is {@code !name} for this variable, and no more. */
  boolean reads(Variable name) {
    return name == variable && !bequeaths;
  }

  @Override
  public Term eval(Machine machine) {
    Term stored = variable.get();
    if (stored != null && stored.isFinished() && !bequeaths) {
      return stored;
    }
    return LookUp.follow(machine, reference, stored, use);
  }
}
