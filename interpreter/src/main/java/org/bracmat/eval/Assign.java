package org.bracmat.eval;

import org.bracmat.match.Pieces;
import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Variable;
import org.bracmat.syntax.Prefixes;
import org.bracmat.term.Atom;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code E:?name}, the commonest match of all. */
final class Assign extends Code {
  private final Code subject;
  private final Variable variable;

  Assign(Code subject, Variable variable) {
    this.subject = subject;
    this.variable = variable;
  }

  /** The variable, if the pattern is {@code ?name} and no more. */
  static @Nullable Variable target(Machine machine, Term pattern) {
    return pattern instanceof Atom name
            && name.prefixes() == Prefixes.ASSIGN
            && !name.hasEmptyText()
        ? machine.variables().named(name.text())
        : null;
  }

  @Override
  public Term eval(Machine machine) {
    Term value = subject.operand(machine);
    if (value.failed()) {
      return value;
    }
    return Pieces.bind(machine, variable, value, null) ? value : value.flipped();
  }
}
