package org.bracmat.runtime;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bracmat.term.Atom;
import org.bracmat.term.Cell;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;

/**
 * Runs the method {@code die} of an object as soon as its last reference goes, without counting
 * references. In a program that has no such method this class is idle.
 *
 * <p>An object with a {@code die} is <em>anchored</em> to the variable and the cells through which
 * it was last reached. Only when one of those lets go of something is it <em>loose</em> again, and
 * searched for.
 */
public final class Mortals {
  private static final Term DIE = Symbol.raw("die");

  private final Store store;
  private final Variables variables;
  private final List<Term> kept = new ArrayList<>();
  private final Set<Cell> watched = new LinkedHashSet<>();
  private final Set<Cell> loose = new LinkedHashSet<>();
  private final IdentityHashMap<Object, Set<Cell>> anchored = new IdentityHashMap<>();

  /** What has been let go since the last search. Objects die in the order that it had them in. */
  private final List<Term> released = new ArrayList<>();

  /** Where a search starts: a new object is mostly found where something was just stored. */
  private final Set<Variable> recentlyChanged = new LinkedHashSet<>();

  Mortals(Store store, Variables variables) {
    this.store = store;
    this.variables = variables;
  }

  /** Makes a new object mortal. */
  public void born(Cell object) {
    object.setMortal(true);
    review(object);
  }

  /** Says that a cell, or the built-in object attached to it, no longer holds this term. */
  public void lost(Object holder, Term old) {
    if (!(old instanceof Atom) && anchored.containsKey(holder) && !store.isOnTrial()) {
      released.add(old);
      loosen(holder);
    }
  }

  /** Starts to watch a mortal object if its present contents have a {@code die}. */
  void review(Cell object) {
    if (Members.find(object.right(), DIE) != null && !store.isOnTrial() && watched.add(object)) {
      loose.add(object);
      store.startWatching();
    }
  }

  void losing(Variable variable, int slot) {
    recentlyChanged.add(variable);
    if (variable.isBound() && anchored.containsKey(variable)) {
      lost(variable, variable.get(slot));
    }
  }

  int keep(Term value) {
    kept.add(value);
    return kept.size() - 1;
  }

  void release(int mark) {
    while (kept.size() > mark) {
      kept.remove(kept.size() - 1);
    }
  }

  /** Ends the objects that nothing holds any more, apart from those in a value still needed. */
  public void reap(Term needed) {
    if (loose.isEmpty() || store.isOnTrial()) {
      return;
    }
    int mark = keep(needed);
    try {
      for (List<Cell> dead = findDead(); !dead.isEmpty(); dead = findDead()) {
        end(dead);
      }
    } finally {
      released.clear();
      release(mark);
    }
  }

  private void loosen(Object holder) {
    Set<Cell> objects = anchored.remove(holder);
    if (objects != null) {
      for (Cell object : objects) {
        if (watched.contains(object)) {
          loose.add(object);
        }
      }
    }
  }

  private List<Cell> findDead() {
    var search = new Reachability(loose);
    search.fromVariables(recentlyChanged);
    recentlyChanged.clear();
    search.fromTerms(kept);
    search.fromVariables(variables.all());
    for (Reachability.Path path : search.paths()) {
      loose.remove(path.object());
      for (Object holder : path.holders()) {
        anchored.computeIfAbsent(holder, unused -> new LinkedHashSet<>()).add(path.object());
      }
    }
    return search.missing();
  }

  /** Outer objects first: what a dying object holds lives until that one has died. */
  private void end(List<Cell> dead) {
    int mark = kept.size();
    kept.addAll(dead);
    List<Cell> order = Reachability.outerFirst(dead, released);
    released.clear();
    dead.forEach(loose::remove);
    dead.forEach(watched::remove);
    for (Cell object : order) {
      object.setMortal(false);
      Cell die = Members.find(object.right(), DIE);
      if (die != null) {
        store.evaluator().callMethod(object, die);
      }
    }
    release(mark);
    dead.forEach(this::loosen);
  }
}
