package org.bracmat.ufp;

import static org.bracmat.syntax.Operator.BLANK;
import static org.bracmat.syntax.Operator.COMMA;
import static org.bracmat.syntax.Operator.DOT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** Binds the argument of {@code go} to the parameters of the main unit (ufp.md, section 6). */
final class Arguments {
  private Arguments() {}

  static void bind(List<Variable> parameters, Term argument) {
    if (parameters.isEmpty()) {
      return;
    }
    var pieces = new ArrayList<Term>();
    addPieces(argument, pieces);
    int unbound = parameters.size() - pieces.size();
    if (pieces.isEmpty() || unbound < 0) {
      throw new UfpError(pieces.size() + " arguments for " + parameters.size() + " parameters");
    }
    for (int i = pieces.size() - 1; i >= 0; i--) {
      Variable parameter = parameters.get(unbound + i);
      if (parameter instanceof Scalar scalar) {
        scalar.value = Numbers.argument(pieces.get(i));
      } else {
        load((Table) parameter, pieces.get(i));
      }
    }
  }

  static boolean isSeparator(Node node) {
    return node.is(BLANK) || node.is(COMMA) || node.is(DOT);
  }

  private static void addPieces(Term argument, List<Term> pieces) {
    Term rest = argument;
    while (rest instanceof Node node && isSeparator(node) && !isArray(node)) {
      addPieces(node.left(), pieces);
      rest = node.right();
    }
    if (!rest.isNil()) {
      pieces.add(rest);
    }
  }

  private static boolean isArray(Term term) {
    return term.is(COMMA) && ((Node) term).left().isNil();
  }

  private static List<Term> members(Term array) {
    return Lists.elements(BLANK, ((Node) array).right());
  }

  private static void load(Table array, Term argument) {
    var shape = new ArrayList<Integer>();
    measure(argument, 0, shape);
    String declared = Arrays.toString(array.extents());
    if (shape.isEmpty() || !shape.toString().equals(declared)) {
      throw new UfpError("array " + array + " has the extents " + declared + ", not " + shape);
    }
    double[] elements = new double[array.elements().length];
    fill(elements, 0, elements.length, argument, array.extents(), 0);
    array.load(elements);
  }

  /** Notes the length of the longest list at each depth. */
  private static void measure(Term term, int depth, List<Integer> shape) {
    if (isArray(term)) {
      List<Term> members = members(term);
      if (depth == shape.size()) {
        shape.add(0);
      }
      shape.set(depth, Math.max(shape.get(depth), members.size()));
      for (Term member : members) {
        measure(member, depth + 1, shape);
      }
    }
  }

  private static void fill(
      double[] elements, int start, int length, Term term, int[] extents, int depth) {
    if (!isArray(term)) {
      Arrays.fill(elements, start, start + length, Numbers.argument(term));
      return;
    }
    int stride = length / extents[depth];
    int at = start;
    for (Term member : members(term)) {
      fill(elements, at, stride, member, extents, depth + 1);
      at += stride;
    }
  }
}
