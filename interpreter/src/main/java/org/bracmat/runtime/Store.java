package org.bracmat.runtime;

import static java.util.Objects.requireNonNull;

import org.bracmat.term.Cell;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * An interpreter's variables. Every change to one of them or to a cell goes through here, so that
 * an {@link Observer} and the {@link Mortals} can be told.
 *
 * <p>The {@link Machine} extends this rather than holds it, which saves each assignment a load.
 */
public abstract sealed class Store permits Machine {
  private final Variables variables;
  private final Mortals mortals;

  @Nullable Observer observer;
  private boolean watched;

  /** Whether anybody must be told of changes: the one test that a plain run makes. */
  private boolean reportsChanges;

  Store(Library library) {
    this.variables = new Variables(library);
    this.mortals = new Mortals(this, variables);
  }

  /** What runs the {@code die} of an object that a change has let go. */
  public abstract Evaluator evaluator();

  public Variables variables() {
    return variables;
  }

  public Mortals mortals() {
    return mortals;
  }

  /**
   * Whether there is an {@link Observer}. If so, prepare no node that skips or fuses steps,
   * attempts or changes.
   */
  public boolean isObserved() {
    return observer != null;
  }

  /** The observer of a machine that {@link #isObserved}. */
  public Observer observer() {
    return requireNonNull(observer);
  }

  /** The observer must be set before any code is prepared. */
  public void observe(Observer observer) {
    this.observer = observer;
    reportsChanges = true;
  }

  boolean isOnTrial() {
    return observer != null && observer.isTrial();
  }

  // Changing variables and cells

  public void assign(Variable variable, Term value) {
    if (reportsChanges) {
      assignAndReport(variable, value);
    } else {
      variable.set(value);
    }
  }

  private void assignAndReport(Variable variable, Term value) {
    if (watched) {
      mortals.losing(variable, variable.index());
      set(variable, value);
      mortals.reap(value);
    } else {
      set(variable, value);
    }
  }

  public void assign(Variable variable, Deferred value) {
    if (watched) {
      assign(variable, value.force());
    } else if (observer != null) {
      observer.assigned(variable, Slots.exchange(variable, value));
    } else {
      variable.set(value);
    }
  }

  private void set(Variable variable, Term value) {
    if (observer != null) {
      observer.assigned(variable, Slots.exchange(variable, value));
    } else {
      variable.set(value);
    }
  }

  public void push(Variable variable, Term value) {
    int index = variable.index();
    variable.push(value);
    if (observer != null) {
      observer.pushed(variable, index);
    }
  }

  public void push(Variable variable, Deferred value) {
    push(variable, SmallInt.IMPLICIT_ZERO);
    variable.set(value);
  }

  public void pop(Variable variable) {
    if (watched) {
      mortals.losing(variable, variable.size() - 1);
    }
    drop(variable);
  }

  /**
   * Pops, and ends the objects that only this slot held. The result is still needed. It is null
   * while a {@link Halt} is on its way out, when no more code may run.
   */
  public void pop(Variable variable, @Nullable Term result) {
    if (reportsChanges) {
      pop(variable);
      if (result != null) {
        discardedAllBut(result);
      }
    } else {
      variable.pop();
    }
  }

  private void drop(Variable variable) {
    if (observer != null && variable.isBound()) {
      int index = variable.index();
      observer.popped(variable, Slots.pop(variable), index);
    } else {
      variable.pop();
    }
  }

  /** Makes a slot of a bound variable current, as {@link Variable#select} does. */
  public void select(Variable variable, long index) {
    int old = variable.index();
    variable.select(index);
    if (observer != null) {
      observer.selected(variable, old);
    }
  }

  /** Gives the variable that many slots; 0 unbinds it. */
  public void resize(Variable variable, int size) {
    while (watched && variable.size() > size) {
      pop(variable, Symbol.NIL);
    }
    if (observer != null) {
      Change resizing = Slots.resizing(variable, size);
      resizing.toggle();
      observer.changed(resizing);
    } else {
      variable.resize(size);
    }
  }

  public void replaceContents(Cell cell, Term contents) {
    Term old = cell.right();
    cell.replaceContents(contents);
    if (observer != null) {
      observer.replaced(cell, old);
    }
    if (cell.isMortal()) {
      mortals.review(cell);
    }
    if (watched) {
      mortals.lost(cell, old);
      mortals.reap(cell);
    }
  }

  // Values in flight

  /**
   * Whether an object with a {@code die} has been born. If not, {@link #keep} and its kin do
   * nothing.
   */
  public boolean isWatched() {
    return watched;
  }

  void startWatching() {
    watched = true;
    reportsChanges = true;
  }

  /**
   * Says that a value is still needed while other code runs, so that no object in it dies.
   *
   * @return the mark for {@link #release}, which a built-in function need not call
   */
  public int keep(Term value) {
    return watched ? mortals.keep(value) : 0;
  }

  /** Undoes the {@link #keep} that gave this mark, and all later ones. */
  public void release(int mark) {
    if (watched) {
      mortals.release(mark);
    }
  }

  /** As {@link #discarded}, while this value is still needed. */
  public void discardedAllBut(Term needed) {
    if (watched) {
      mortals.reap(needed);
    }
  }

  /** Says that a value has just been discarded, so that objects may have lost their last holder. */
  public void discarded() {
    if (watched) {
      mortals.reap(Symbol.NIL);
    }
  }
}
