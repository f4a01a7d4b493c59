package org.bracmat.debug.control;

import org.bracmat.debug.inspect.Console;
import org.bracmat.debug.inspect.Refusal;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Members;
import org.bracmat.runtime.Resolver;
import org.bracmat.runtime.Slots;
import org.bracmat.runtime.Variable;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Cell;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/**
 * Names a function as {@code f}, a method of any object as {@code push}, and a method of one class
 * or object as {@code stack.push} or {@code stack..push}.
 */
public final class FunctionName {
  private final Term path;

  /** Throws a {@link Refusal} if it is no such name. */
  public FunctionName(String text) {
    path = Console.read(text.strip().replaceAll("[$']$", "").replace("..", "."));
    if (path.hasEmptyText() || !(path instanceof Atom || path.is(Operator.DOT))) {
      throw new Refusal("Name a function, such as f, or a method, such as stack.push.");
    }
  }

  /** Whether this call, which has found this definition, is one of that function. */
  public boolean isCalledBy(Machine machine, Term call, Term definition) {
    if (path instanceof Atom name) {
      Term callee = ((Node) call).left();
      while (callee.is(Operator.DOT)) {
        callee = ((Node) callee).right();
      }
      Variable variable = machine.variables().bound(name.text());
      return (callee instanceof Atom last && Atom.sameText(last, name))
          || (variable != null && Slots.current(variable) == definition);
    }
    // An object shares the definitions of its methods with its class.
    Term tree = new Resolver(machine).tree(((Node) path).left());
    Term members = tree instanceof Cell object && object.left().isNil() ? object.right() : tree;
    Cell member = members == null ? null : Members.find(members, ((Node) path).right());
    return member != null && member.right() == definition;
  }
}
