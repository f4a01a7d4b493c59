package org.bracmat.match;

import static org.bracmat.syntax.Prefixes.MINUS;

import org.bracmat.runtime.Variable;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Marks;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The atom that a search such as {@code ? !word ?} or {@code ? (name.?value) ?} looks for. A list
 * can pass over the elements that lack it, since offering those fails and has no effect.
 *
 * @param source what holds the atom
 * @param wrapper the operator of which the atom is the left operand, if any
 */
record Key(Variable source, @Nullable Operator wrapper) {
  /** The atom as it is now; null if a search in a list with this neutral cannot go by it. */
  @Nullable Atom atom(Term neutral) {
    return source.value() instanceof Atom atom
            && !atom.has(Marks.PRINTED & ~MINUS)
            && (wrapper != null || !Outcome.succeeded(Literal.attempt(atom, 0, neutral)))
        ? atom
        : null;
  }

  /** Whether the element surely lacks the atom. */
  boolean isMissingFrom(Term element, Atom atom) {
    if (wrapper == null) {
      return differs(element, atom);
    }
    return !element.is(wrapper) || differs(((Node) element).left(), atom);
  }

  private static boolean differs(Term term, Atom atom) {
    if (term instanceof SmallInt a && atom instanceof SmallInt b) {
      return a.value() != b.value() && a.isPlain();
    }
    if (term instanceof Symbol a && atom instanceof Symbol b) {
      return !Atom.sameText(a, b);
    }
    return term instanceof Node;
  }
}
