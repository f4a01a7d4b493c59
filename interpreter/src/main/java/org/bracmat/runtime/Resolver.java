package org.bracmat.runtime;

import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.bracmat.term.Atom;
import org.bracmat.term.Cell;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a designator names: a variable, a member or a cell (evaluation.md, section 4). Each
 * place in the code that computes a name has its own, which remembers the last answer.
 */
public final class Resolver {
  private final Machine machine;
  private final Variables variables;

  private @Nullable Term lastName;
  private @Nullable Variable lastVariable;

  private @Nullable Term lastTree;
  private @Nullable Term lastStep;
  private @Nullable Cell lastMember;

  public Resolver(Machine machine) {
    this.machine = machine;
    this.variables = machine.variables();
  }

  /** The stored expression, unevaluated; null if the term designates nothing. */
  public @Nullable Term stored(Term designator) {
    if (designator instanceof Atom name) {
      Variable variable = bound(name);
      return variable == null ? null : variable.get();
    }
    Node node = (Node) designator;
    Cell cell = node instanceof Cell itself ? itself : node.is(Operator.DOT) ? member(node) : null;
    return cell == null ? null : cell.right();
  }

  /** What a {@code !} or {@code !!} among these flags finds, unevaluated; null if nothing. */
  public @Nullable Term lookUp(Term designator, int flags) {
    Term stored = stored(designator);
    if (stored == null || (flags & Prefixes.LOOKUP_TWICE) == 0) {
      return stored;
    }
    if (stored.has(Prefixes.LOOKUP) || (stored instanceof Node && !(stored instanceof Cell))) {
      stored = machine.evaluate(stored);
      if (!stored.succeeded()) {
        return null;
      }
    }
    return stored(stored);
  }

  /** Assigns to a variable, a member or a cell. False if there is no such member. */
  public boolean assign(Term designator, Term value) {
    if (designator instanceof Atom name) {
      machine.assign(variable(name), value);
      return true;
    }
    Cell target = target((Node) designator);
    if (target != null) {
      machine.replaceContents(target, value);
    }
    return target != null;
  }

  /** The variable with the atom's text as its name, if it is bound. */
  public @Nullable Variable bound(Atom name) {
    Variable variable = lastVariable;
    if (name == lastName && variable != null) {
      return variable.isBound() ? variable : null;
    }
    lastName = name;
    lastVariable = variables.bound(name.text());
    return lastVariable;
  }

  /** The variable with the atom's text as its name, bound or not. */
  public Variable variable(Atom name) {
    Variable variable = lastVariable;
    if (name != lastName || variable == null) {
      variable = variables.named(name.text());
      lastName = name;
      lastVariable = variable;
    }
    return variable;
  }

  /** The cell whose contents an assignment to this node replaces, if there is one. */
  private @Nullable Cell target(Node designator) {
    if (designator instanceof Cell cell) {
      return cell.left() instanceof Atom ? cell : null;
    }
    return member(designator);
  }

  /** The tree that the head of a member designator stands for. */
  public @Nullable Term tree(Term head) {
    return head instanceof Atom || head instanceof Cell ? stored(head) : null;
  }

  /** The first cell with that name in the tree. No update of a cell can change the answer. */
  public @Nullable Cell child(Term tree, Term step) {
    if (tree != lastTree || step != lastStep) {
      lastTree = tree;
      lastStep = step;
      lastMember = Members.find(tree, step);
    }
    return lastMember;
  }

  private @Nullable Cell member(Node designator) {
    Term tree = tree(designator.left());
    if (tree == null) {
      return null;
    }
    Term path = designator.right();
    return path.is(Operator.DOT) ? Members.find(tree, path) : child(tree, path);
  }
}
