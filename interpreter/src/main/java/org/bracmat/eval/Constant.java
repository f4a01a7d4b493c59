package org.bracmat.eval;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Variable;
import org.bracmat.term.Term;

/** A term that is handed on as it stands: a value, or the argument of a {@code '} call. */
final class Constant extends Code {
  private final Term value;

  Constant(Term value) {
    super(Variable.constant(value));
    this.value = value;
  }

  Term value() {
    return value;
  }

  @Override
  public Term eval(Machine machine) {
    return value;
  }
}
