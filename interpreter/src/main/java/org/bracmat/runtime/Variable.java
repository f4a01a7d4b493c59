package org.bracmat.runtime;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A name's row of slots, which serves both as a stack of local values and as an array. Prepared
 * code holds on to it, so it outlives its bindings. Changes go through the {@link Store}.
 */
public final class Variable {
  private static final Object[] NO_SLOTS = {};

  private final String name;

  /** The current slot lives in these two fields, so that a read is one load and one test. */
  private @Nullable Term value;

  private @Nullable Deferred deferred;

  /** Each a term, a deferred value, or null for the starting 0. The current one is out of date. */
  private @Nullable Object[] slots = NO_SLOTS;

  private int size;
  private int current;

  Variable(String name) {
    this.name = name;
  }

  /** A variable that no program can reach, for {@link Code} whose value never changes. */
  public static Variable constant(Term value) {
    var variable = new Variable("");
    variable.set(value);
    return variable;
  }

  public String name() {
    return name;
  }

  public boolean isBound() {
    return size > 0;
  }

  /** The number of slots. */
  public int size() {
    return size;
  }

  /** The index of the current slot. */
  public int index() {
    return current;
  }

  /** The stored expression in the current slot; null if the name is unbound. */
  public @Nullable Term get() {
    Term term = value;
    return term != null ? term : force();
  }

  /** What the current slot holds if that is a finished term, and has been built. */
  public @Nullable Term value() {
    Term term = value;
    return term != null && term.isFinished() ? term : null;
  }

  /** The stored expression in a slot that exists. */
  public Term get(int index) {
    Object stored = stored(index);
    return stored instanceof Deferred later ? later.force() : (Term) stored;
  }

  /** Makes a slot current: the index is taken modulo the size, which must not be 0. */
  public void select(long index) {
    int slot = index >= 0 && index < size ? (int) index : Math.floorMod(index, size);
    if (slot != current) {
      // An array that is only read stays clean for the garbage collector.
      if (value == null || slots[current] != (value == SmallInt.IMPLICIT_ZERO ? null : value)) {
        slots[current] = inCurrentSlot();
      }
      load(slot);
    }
  }

  /** What a slot that exists holds: a {@link Term}, or a {@link Deferred} that is left unbuilt. */
  public Object stored(int index) {
    Object stored = index == current ? inCurrentSlot() : slots[index];
    return stored != null ? stored : SmallInt.IMPLICIT_ZERO;
  }

  void set(Term term) {
    value = term;
    if (size == 0) {
      size = 1;
    }
  }

  void set(Deferred later) {
    value = null;
    deferred = later;
    if (size == 0) {
      size = 1;
    }
  }

  void push(Term term) {
    int top = size;
    if (top > 0) {
      if (top >= slots.length) {
        grow();
      }
      slots[current] = inCurrentSlot();
    }
    current = top;
    size = top + 1;
    value = term;
  }

  void pop() {
    int top = size - 1;
    if (top <= 0) {
      size = 0;
      value = null;
      deferred = null;
      if (slots.length > 0) {
        slots[0] = null;
      }
      return;
    }
    size = top;
    slots[top] = null;
    if (current == top) {
      load(top - 1);
    }
  }

  /** New slots hold 0. A current slot that is cut off gives way to the last. */
  void resize(int newSize) {
    if (size == 0) {
      set(SmallInt.IMPLICIT_ZERO);
    }
    if (newSize > slots.length) {
      slots = Arrays.copyOf(slots, Math.max(newSize, slots.length + slots.length / 2));
    } else if (newSize < size && slots.length > 0) {
      Arrays.fill(slots, newSize, size, null);
    }
    size = newSize;
    if (newSize == 0) {
      current = 0;
      pop();
    } else if (current >= newSize) {
      load(newSize - 1);
    }
  }

  private void grow() {
    slots = Arrays.copyOf(slots, 2 * size + 2);
  }

  private @Nullable Object inCurrentSlot() {
    return value != null ? value : deferred;
  }

  private void load(int slot) {
    Object stored = slots[slot];
    current = slot;
    if (stored instanceof Term term) {
      value = term;
    } else if (stored == null) {
      value = SmallInt.IMPLICIT_ZERO;
    } else {
      value = null;
      deferred = (Deferred) stored;
    }
  }

  private @Nullable Term force() {
    if (size > 0) {
      value = requireNonNull(deferred).force();
      deferred = null;
    }
    return value;
  }
}
