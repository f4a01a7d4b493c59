package org.bracmat.debug.record;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.bracmat.runtime.Change;
import org.bracmat.runtime.Observer;
import org.bracmat.runtime.Slots;
import org.bracmat.runtime.Variable;
import org.bracmat.term.Cell;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the record. An entry is one word, which holds its kind and two numbers, and up to
 * three references. A chunk knows the frames that were open at its start, so it can be read alone.
 */
final class Chunk {
  static final int SIZE = 512;
  static final int REFERENCES = 3;

  // The kinds of entry, each with its numbers and its references.

  /** The {@link Observer.Entry}; the reference and the code. */
  static final int ENTERED = 0;

  /** No number; the site. */
  static final int STEP = 1;

  /** The position; the site, the piece and its end. */
  static final int OFFERED = 2;

  /** From and to; the site and the bytes. */
  static final int OFFERED_TEXT = 3;

  /** No number; the value. */
  static final int ENDED = 4;

  /** The outcome and the reach. */
  static final int ANSWERED = 5;

  /** The {@link Event.Kind}; the culprit, if any. */
  static final int NOTED = 6;

  /** The slot; the variable and what it does not hold now. */
  static final int ASSIGNED = 7;

  /** The old index and the new slot; the variable, and while it is undone the value. */
  static final int PUSHED = 8;

  /** The old index; the variable and the value. */
  static final int POPPED = 9;

  /** The index that it does not have now; the variable. */
  static final int SELECTED = 10;

  /** No number; the cell and what it does not hold now. */
  static final int REPLACED = 11;

  /** No number; the {@link Change}. */
  static final int CHANGED = 12;

  private static final int KIND_BITS = 4;
  private static final int NUMBER_BITS = 30;

  final long[] words = new long[SIZE];
  final @Nullable Object[] references = new Object[SIZE * REFERENCES];

  /** The moment of the first entry. */
  long start;

  @Nullable Frame opening;

  /** The pushes with which the chunk before this one ended. */
  List<Local> pushedBefore = List.of();

  /** About how many bytes the program allocated while this was written. */
  long ballast;

  @Nullable Replay replay;

  static long word(int kind, int first, int second) {
    return kind | ((long) first << KIND_BITS) | ((long) second << (KIND_BITS + NUMBER_BITS));
  }

  void clear() {
    Arrays.fill(references, null);
    opening = null;
    replay = null;
  }

  int kind(int entry) {
    return (int) words[entry] & ((1 << KIND_BITS) - 1);
  }

  int first(int entry) {
    return (int) (words[entry] >>> KIND_BITS) & ((1 << NUMBER_BITS) - 1);
  }

  int second(int entry) {
    return (int) (words[entry] >>> (KIND_BITS + NUMBER_BITS));
  }

  @Nullable Object reference(int entry, int index) {
    return references[entry * REFERENCES + index];
  }

  <T> T reference(int entry, int index, Class<T> type) {
    return type.cast(requireNonNull(reference(entry, index)));
  }

  /** Undoes or redoes an entry, if it is a change. The later ones must be undone. */
  void apply(int entry, boolean forward) {
    int saved = entry * REFERENCES + 1;
    switch (kind(entry)) {
      case ASSIGNED -> references[saved] = Slots.exchange(variable(entry), references[saved]);
      case PUSHED, POPPED -> {
        Variable variable = variable(entry);
        if (forward == (kind(entry) == PUSHED)) {
          Slots.push(variable, requireNonNull(references[saved]));
        } else {
          references[saved] = Slots.pop(variable);
        }
        if (!forward && variable.isBound()) {
          variable.select(first(entry));
        }
      }
      case SELECTED -> {
        int index = variable(entry).index();
        variable(entry).select(first(entry));
        words[entry] = word(SELECTED, index, 0);
      }
      case REPLACED -> {
        Cell cell = reference(entry, 0, Cell.class);
        Term contents = cell.right();
        cell.replaceContents(reference(entry, 1, Term.class));
        references[saved] = contents;
      }
      case CHANGED -> reference(entry, 0, Change.class).toggle();
      default -> {}
    }
  }

  Variable variable(int entry) {
    return reference(entry, 0, Variable.class);
  }
}
