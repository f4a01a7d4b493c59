package org.bracmat.runtime;

import org.bracmat.term.Cell;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Is told of all that a run does, on the thread that does it. Beginnings and ends nest, but a
 * {@link Halt} leaves without ending what has begun. A change is told after it has been made, with
 * what it takes to undo it.
 */
public interface Observer {
  /** How a piece of code came to run. */
  enum Entry {
    /** It is a statement of a program. */
    STATEMENT,
    /** It is a function, whose locals have just been pushed. */
    CALL,
    /** It was found in a variable, or given by a built-in function, a macro or a lambda. */
    FOUND
  }

  /** A mistake that only makes an expression fail. */
  enum Slip {
    UNDEFINED_CALL,
    UNBOUND_NAME
  }

  // Code

  /** Code starts to run. The reference is the call or look-up that has led to it. */
  void entered(Entry entry, Term reference, Term code);

  /** The value is null if the code has handed over to other code, as a tail call. */
  void left(Entry entry, @Nullable Term value);

  void stepBegan(Site step);

  /** The value is null as for {@link #left}. */
  void stepEnded(@Nullable Term value);

  void slipped(Slip slip, Term culprit);

  /** The error is on its way out. Each step that it passes says so again. */
  void halting(FatalError error);

  /** Is called once in some thousands of the budget's steps, also where nothing else is told. */
  void stillRunning();

  // Matching

  /**
   * A tree pattern is offered a piece, which is a run if it has an end (matching.md, section 2).
   */
  void offered(Site pattern, Term piece, @Nullable Term end, int position);

  /** A string pattern is offered some of these bytes. */
  void offeredText(Site pattern, String bytes, int from, int to);

  /** The latest attempt ends. A string pattern also says up to where it has matched. */
  void answered(int outcome, int reach);

  // Changes. What a slot holds is a Term or a Deferred.

  /** The old value is null if the variable was unbound. */
  void assigned(Variable variable, @Nullable Object old);

  void pushed(Variable variable, int oldIndex);

  void popped(Variable variable, Object old, int oldIndex);

  void selected(Variable variable, int oldIndex);

  void replaced(Cell cell, Term old);

  /** Any other change. It may be told just before it is made. */
  void changed(Change change);

  /**
   * Whether all changes will be undone for good. Then no object is born or dies, and what cannot be
   * undone exactly is done to a copy.
   */
  boolean isTrial();
}
