package org.bracmat.ufp;

import java.util.HashMap;
import java.util.Map;
import org.bracmat.term.Atom;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** The names that are known at the point of a unit that has been reached in reading it. */
final class Scope {
  private final @Nullable Scope outer;
  private final Map<String, Scalar> scalars = new HashMap<>();
  private final Map<String, Table> arrays = new HashMap<>();
  private final Map<String, Unit> functions = new HashMap<>();

  /** The ranks that a function takes its array parameters to have; 0 until the first use. */
  private final Map<Table, Integer> assumedRanks = new HashMap<>();

  /** Of the outer scope, only the functions are seen. The main unit has none. */
  Scope(@Nullable Scope outer) {
    this.outer = outer;
  }

  boolean isMain() {
    return outer == null;
  }

  /** What {@code !name} and {@code ?name} mean. A scalar exists from its first mention. */
  Variable variable(String name) {
    Variable known = find(name);
    return known != null ? known : scalar(name);
  }

  /** A scalar hides an array of the same name. */
  @Nullable Variable find(String name) {
    Scalar scalar = scalars.get(name);
    return scalar != null ? scalar : arrays.get(name);
  }

  Scalar scalar(String name) {
    Scalar scalar = scalars.get(name);
    if (scalar == null) {
      scalar = new Scalar(name);
      scalars.put(name, scalar);
    }
    return scalar;
  }

  /** The array that a bare name in this construct stands for. */
  Table array(Term name, Term construct) {
    Table array = findArray(arrayName(name, construct));
    if (array == null) {
      throw UfpError.at(construct, "the array is not declared");
    }
    return array;
  }

  static String arrayName(Term name, Term construct) {
    if (name instanceof Atom atom && atom.prefixes() == 0) {
      return atom.text();
    }
    throw UfpError.at(construct, "expected the bare name of an array");
  }

  @Nullable Table findArray(String name) {
    return arrays.get(name);
  }

  Table declareArray(String name, int[] extents) {
    var array = new Table(name, extents);
    arrays.put(name, array);
    return array;
  }

  /** Declares an array whose shape is only known in each call. */
  Table declareView(String name) {
    Table view = declareArray(name, new int[0]);
    assumedRanks.put(view, 0);
    return view;
  }

  boolean isView(Table array) {
    return assumedRanks.containsKey(array);
  }

  /** Checks the number of indices or extents in a construct. The first sets that of a view. */
  void requireRank(Table array, int rank, Term construct) {
    assumedRanks.replace(array, 0, rank);
    int expected = assumedRanks.getOrDefault(array, array.extents().length);
    if (rank != expected) {
      throw UfpError.at(construct, "array " + array + " has rank " + expected + ", not " + rank);
    }
  }

  void define(String name, Unit function) {
    functions.put(name, function);
  }

  @Nullable Unit function(String name) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Unit function = scope.functions.get(name);
      if (function != null) {
        return function;
      }
    }
    return null;
  }
}
