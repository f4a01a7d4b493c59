package org.bracmat.ufp;

import static org.bracmat.syntax.Operator.BLANK;
import static org.bracmat.syntax.Operator.COMMA;
import static org.bracmat.syntax.Operator.DOT;
import static org.bracmat.syntax.Prefixes.LOOKUP;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.bracmat.ufp.Op.Statement;
import org.bracmat.ufp.Op.Value;
import org.bracmat.ufp.Statements.Evaluate;
import org.bracmat.ufp.Values.Call;
import org.bracmat.ufp.Values.Constant;

/** Compiles what declares the variables of one unit: its parameters, and {@code tbl$}. */
final class Declarations {
  private final World world;
  private final Scope scope;
  private final ValueReader values;

  Declarations(World world, Scope scope, ValueReader values) {
    this.world = world;
    this.scope = scope;
    this.values = values;
  }

  List<Variable> parameters(Term declarations) {
    var parameters = new ArrayList<Variable>();
    addParameters(declarations, parameters);
    return parameters;
  }

  private void addParameters(Term declarations, List<Variable> parameters) {
    if (declarations instanceof Node list && (list.is(BLANK) || list.is(COMMA))) {
      addParameters(list.left(), parameters);
      addParameters(list.right(), parameters);
    } else if (declarations instanceof Node pair
        && pair.is(DOT)
        && pair.left() instanceof Atom kind) {
      parameters.add(kind.text().startsWith("s") ? scalar(pair) : array(pair));
    } else if (!declarations.isNil()) {
      throw UfpError.at(declarations, "expected a declaration such as (s.x) or (a.v,2,3)");
    }
  }

  private Scalar scalar(Node declaration) {
    if (declaration.right() instanceof Atom name) {
      return scope.scalar(name.text());
    }
    throw UfpError.at(declaration, "a scalar has a name and nothing more");
  }

  private Table array(Node declaration) {
    Term shape = declaration.right();
    String name = Scope.arrayName(shape instanceof Node node ? node.left() : shape, declaration);
    List<Term> extents = shape instanceof Node node ? extents(node.right()) : List.of();
    if (scope.isMain()) {
      return declare(name, literals(extents, declaration));
    }
    if (!extents.isEmpty()) {
      world.report(UfpError.at(declaration, "the extents of a function's parameter are ignored"));
    }
    return scope.declareView(name);
  }

  /** Inert if the array is new and its extents are literals; it is then allocated at once. */
  Statement table(Node call) {
    Node arguments = ValueReader.arrayArguments(call);
    String name = Scope.arrayName(arguments.left(), call);
    List<Term> extents = extents(arguments.right());
    int[] literals = literals(extents, call);
    Table array = scope.findArray(name);
    if (array == null) {
      array = declare(name, literals);
      if (areKnown(literals)) {
        return Statements.INERT;
      }
    }
    scope.requireRank(array, extents.size(), call);
    Statement sizing = Statements.INERT;
    for (int i = 0; i < extents.size(); i++) {
      Value extent = values.value(extents.get(i));
      Value checked = new Call(array, "withRank", new Constant(extents.size()), extent);
      var fixing = new Evaluate(new Call(array, "fixExtent", new Constant(i), checked));
      sizing = Statements.and(sizing, fixing);
    }
    return Statements.and(sizing, new Evaluate(new Call(array, "allocate")));
  }

  private Table declare(String name, int[] extents) {
    Table array = scope.declareArray(name, extents);
    if (areKnown(extents)) {
      array.allocate();
    }
    return array;
  }

  private static boolean areKnown(int[] extents) {
    for (int extent : extents) {
      if (extent == 0) {
        return false;
      }
    }
    return extents.length > 0;
  }

  private static List<Term> extents(Term list) {
    var extents = new ArrayList<Term>();
    Term rest = list;
    while (rest instanceof Node link && Arguments.isSeparator(link)) {
      extents.add(link.left());
      rest = link.right();
    }
    extents.add(rest);
    return extents;
  }

  /** The extents that are literals, and 0 for the others. */
  private static int[] literals(List<Term> extents, Term construct) {
    int[] literals = new int[extents.size()];
    for (int i = 0; i < literals.length; i++) {
      if (extents.get(i) instanceof Atom atom && !atom.has(LOOKUP)) {
        literals[i] = Numbers.naturalLiteral(atom);
        if (literals[i] <= 0) {
          throw UfpError.at(construct, "a constant extent must be a positive integer");
        }
      }
    }
    return literals;
  }
}
