package org.bracmat.eval;

import static org.bracmat.syntax.Prefixes.FRACTION;

import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** Applies {@code /('(x.BODY))}: each {@code $x} in the body gives way to the argument. */
final class Lambda extends Substitution {
  private final Atom parameter;
  private final Term argument;

  private Lambda(Machine machine, Atom parameter, Term argument) {
    super(machine);
    this.parameter = parameter;
    this.argument = argument;
  }

  static boolean isAbstraction(Node node) {
    return node.is(Operator.QUOTE)
        && node.prefixes() == FRACTION
        && node.left().isNil()
        && node.right() instanceof Node definition
        && definition.is(Operator.DOT)
        && definition.left() instanceof Atom;
  }

  /** The body with the argument in it, which has yet to be evaluated. */
  static Term apply(Machine machine, Node abstraction, Term argument) {
    Term body = ((Node) abstraction.right()).right();
    return new Lambda(machine, parameterOf(abstraction), argument).expand(body);
  }

  private static Atom parameterOf(Node abstraction) {
    return (Atom) ((Node) abstraction.right()).left();
  }

  @Override
  boolean isShielded(Node node) {
    return isAbstraction(node) && Atom.sameText(parameterOf(node), parameter);
  }

  @Override
  Term replace(Node escape) {
    if (escape.right() instanceof Atom name && Atom.sameText(name, parameter)) {
      return inserted(argument, 0);
    }
    return rebuilt(escape, escape.left(), expand(escape.right()));
  }
}
