package org.bracmat.runtime;

import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Changes variables without telling anybody, so that an {@link Observer} can undo and redo what it
 * was told. What a slot holds is a {@link Term} or a {@link Deferred}.
 */
public final class Slots {
  private Slots() {}

  /** What the current slot holds; null if the variable is unbound. */
  public static @Nullable Object current(Variable variable) {
    return variable.isBound() ? variable.stored(variable.index()) : null;
  }

  /** Whether a slot holds a predefined value that nobody has read yet. */
  public static boolean isUnreadPredefined(Object stored) {
    return stored instanceof Variables.Predefined;
  }

  /** Puts this in the current slot, and gives what was there. Null stands for being unbound. */
  public static @Nullable Object exchange(Variable variable, @Nullable Object stored) {
    Object old = current(variable);
    if (stored == null) {
      variable.pop();
    } else if (stored instanceof Deferred later) {
      variable.set(later);
    } else {
      variable.set((Term) stored);
    }
    return old;
  }

  public static void push(Variable variable, Object stored) {
    variable.push(Symbol.NIL);
    exchange(variable, stored);
  }

  /** Takes the last slot off a bound variable, and gives what it held. */
  public static Object pop(Variable variable) {
    Object old = variable.stored(variable.size() - 1);
    variable.pop();
    return old;
  }

  /** The change to that many slots, not yet made. */
  static Change resizing(Variable variable, int size) {
    return new Resizing(variable, size);
  }

  /** Holds the state that the variable is not in, as far as that differs. */
  private static final class Resizing implements Change {
    private final Variable variable;
    private int size;
    private int index;
    private Object[] extra = {};

    Resizing(Variable variable, int size) {
      this.variable = variable;
      this.size = size;
      this.index = Math.min(variable.index(), size - 1);
    }

    @Override
    public void toggle() {
      int oldSize = variable.size();
      int oldIndex = variable.index();
      var cutOff = new Object[Math.max(oldSize - size, 0)];
      for (int i = 0; i < cutOff.length; i++) {
        cutOff[i] = variable.stored(size + i);
      }
      for (Object stored : extra) {
        push(variable, stored);
      }
      variable.resize(size);
      if (size > 0) {
        variable.select(index);
      }
      size = oldSize;
      index = oldIndex;
      extra = cutOff;
    }
  }
}
