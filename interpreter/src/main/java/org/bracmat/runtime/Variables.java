package org.bracmat.runtime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** The one table of an interpreter's variables. */
public final class Variables {
  private final Map<String, Variable> byName = new HashMap<>();

  private final List<Variable> unlisted = new ArrayList<>();

  private final Variable its = named("its");

  Variables(Library library) {
    for (String name : library.predefinedNames()) {
      named(name).set(new Predefined(library, name));
    }
  }

  /** The variable of this name, bound or not. */
  public Variable named(String name) {
    Variable variable = byName.get(name);
    if (variable == null) {
      variable = new Variable(name);
      byName.put(name, variable);
    }
    return variable;
  }

  /** The variable that every method call pushes. */
  public Variable its() {
    return its;
  }

  /** The variable of this name if it is bound. */
  public @Nullable Variable bound(String name) {
    Variable variable = byName.get(name);
    return variable != null && variable.isBound() ? variable : null;
  }

  /** Keeps a variable out of {@link #allBound}, and so out of {@code mem$} and {@code lst$}. */
  public void unlist(Variable variable) {
    unlisted.add(variable);
  }

  /** All that are bound, in byte order of their names. */
  public List<Variable> allBound() {
    var bound = new ArrayList<Variable>();
    for (Variable variable : byName.values()) {
      if (variable.isBound()) {
        bound.add(variable);
      }
    }
    bound.removeAll(unlisted);
    bound.sort(Comparator.comparing(Variable::name));
    return bound;
  }

  Iterable<Variable> all() {
    return byName.values();
  }

  static final class Predefined extends Deferred {
    private final Library library;
    private final String name;

    Predefined(Library library, String name) {
      this.library = library;
      this.name = name;
    }

    @Override
    public Term force() {
      return library.predefined(name);
    }
  }
}
