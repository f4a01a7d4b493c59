package org.bracmat.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bracmat.term.Cell;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** One search for given objects, depth first and left to right, which ends when all are found. */
final class Reachability {
  /** A variable, and the cells and built-in objects after it, through which an object is held. */
  record Path(Cell object, List<Object> holders) {}

  private record Trail(Object holder, @Nullable Trail outer) {}

  private record Visit(Node node, @Nullable Trail trail) {}

  private final Set<Cell> missing;
  private final List<Cell> found = new ArrayList<>();
  private final List<Path> paths = new ArrayList<>();
  private final Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Visit> pending = new ArrayDeque<>();

  Reachability(Collection<Cell> sought) {
    missing = new LinkedHashSet<>(sought);
  }

  /**
   * Unreachable objects in the order of their deaths: each before those that it holds. Those that a
   * cycle holds are left out, as counted references never free them.
   */
  static List<Cell> outerFirst(List<Cell> dead, List<Term> released) {
    var held = new Reachability(dead);
    for (Cell object : dead) {
      held.expand(object, null);
      held.search();
    }
    var freed = new Reachability(dead);
    freed.fromTerms(held.missing());
    var order = new Reachability(freed.found);
    order.fromTerms(released);
    order.fromTerms(held.missing());
    return order.found;
  }

  void fromVariables(Iterable<Variable> variables) {
    for (Variable variable : variables) {
      var trail = new Trail(variable, null);
      for (int slot = variable.size() - 1; slot >= 0 && !missing.isEmpty(); slot--) {
        Object stored = variable.stored(slot);
        if (stored instanceof Deferred later) {
          pushAll(later.references(), trail);
        } else {
          push((Term) stored, trail);
        }
        search();
      }
    }
  }

  /** What is found from here has no path: the terms are only held for the moment. */
  void fromTerms(List<? extends Term> terms) {
    pushAll(terms, null);
    search();
  }

  List<Path> paths() {
    return paths;
  }

  List<Cell> missing() {
    return new ArrayList<>(missing);
  }

  private void search() {
    while (!pending.isEmpty() && !missing.isEmpty()) {
      Visit visit = pending.pop();
      if (seen.add(visit.node)) {
        if (visit.node instanceof Cell cell && missing.remove(cell)) {
          note(cell, visit.trail);
        }
        expand(visit.node, visit.trail);
      }
    }
    pending.clear();
  }

  private void expand(Node node, @Nullable Trail trail) {
    if (node instanceof Cell cell) {
      push(cell.right(), extend(trail, cell));
      if (cell.attachment() instanceof BuiltinObject object) {
        pushAll(object.references(), extend(trail, object));
      }
    } else {
      push(node.right(), trail);
    }
    push(node.left(), trail);
  }

  private void note(Cell object, @Nullable Trail trail) {
    found.add(object);
    if (trail != null) {
      var holders = new ArrayList<Object>();
      for (Trail step = trail; step != null; step = step.outer) {
        holders.add(step.holder);
      }
      paths.add(new Path(object, holders));
    }
  }

  private static @Nullable Trail extend(@Nullable Trail trail, Object holder) {
    return trail == null ? null : new Trail(holder, trail);
  }

  private void pushAll(List<? extends Term> terms, @Nullable Trail trail) {
    for (int i = terms.size() - 1; i >= 0; i--) {
      push(terms.get(i), trail);
    }
  }

  private void push(Term term, @Nullable Trail trail) {
    if (term instanceof Node node) {
      pending.push(new Visit(node, trail));
    }
  }
}
