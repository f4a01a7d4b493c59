package org.bracmat.eval;

import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Resolver;
import org.bracmat.term.Cell;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** {@code 'E}: each {@code $D} in E gives way to the expression that D designates. */
final class Macro extends Substitution {
  private final Resolver resolver;

  Macro(Machine machine, Resolver resolver) {
    super(machine);
    this.resolver = resolver;
  }

  @Override
  Term replace(Node escape) {
    Term designator = machine.evaluate(escape.right());
    Term stored = resolver.stored(designator);
    if (stored == null) {
      machine.warn(escape, "this macro escape names no variable or member: ", designator);
      return escape;
    }
    boolean sharedMember =
        designator instanceof Node && stored instanceof Cell && !stored.isFinished();
    return sharedMember ? stored.with(escape.prefixes()) : inserted(stored, escape.prefixes());
  }
}
