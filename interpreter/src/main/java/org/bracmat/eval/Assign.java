package org.bracmat.eval;

import org.bracmat.match.Pieces;
import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Variable;
import org.bracmat.term.Term;

/** {@code E:?name}, the commonest match of all. */
final class Assign extends Code {
  private final Code subject;
  private final Variable variable;

  Assign(Code subject, Variable variable) {
    this.subject = subject;
    this.variable = variable;
  }

  @Override
  public Term eval(Machine machine) {
    Term value = subject.eval(machine);
    if (value.failed()) {
      return value;
    }
    return Pieces.bind(machine, variable, value, null) ? value : value.flipped();
  }
}
