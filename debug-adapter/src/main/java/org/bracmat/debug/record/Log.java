package org.bracmat.debug.record;

import org.bracmat.runtime.Change;
import org.bracmat.runtime.Observer;
import org.bracmat.runtime.Variable;
import org.bracmat.term.Cell;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Writes entries into chunks, and among them all that it takes to undo a run's changes. */
abstract sealed class Log implements Observer permits Recorder, Journal {
  final History history = new History(this);

  // Those of the chunk that is being written.
  private long[] words = history.newest().words;
  private @Nullable Object[] references = history.newest().references;
  private int size;

  /** The chunk to go on with after a full one. */
  abstract Chunk chunkAfter(Chunk full);

  /** How many entries the newest chunk has. */
  final int size() {
    return size;
  }

  @Override
  public void assigned(Variable variable, @Nullable Object old) {
    write(Chunk.word(Chunk.ASSIGNED, variable.index(), 0), variable, old);
  }

  @Override
  public final void pushed(Variable variable, int oldIndex) {
    write(Chunk.word(Chunk.PUSHED, oldIndex, variable.index()), variable);
  }

  @Override
  public final void popped(Variable variable, Object old, int oldIndex) {
    write(Chunk.word(Chunk.POPPED, oldIndex, 0), variable, old);
  }

  @Override
  public final void selected(Variable variable, int oldIndex) {
    write(Chunk.word(Chunk.SELECTED, oldIndex, 0), variable);
  }

  @Override
  public void replaced(Cell cell, Term old) {
    write(Chunk.REPLACED, cell, old);
  }

  @Override
  public final void changed(Change change) {
    write(Chunk.CHANGED, change);
  }

  /** Adds an entry, and gives its index in the newest chunk. */
  final int write(long word) {
    if (size == Chunk.SIZE) {
      turnOver();
    }
    int entry = size++;
    words[entry] = word;
    return entry;
  }

  final int write(long word, @Nullable Object first) {
    int entry = write(word);
    references[entry * Chunk.REFERENCES] = first;
    return entry;
  }

  final int write(long word, Object first, @Nullable Object second) {
    int entry = write(word, first);
    references[entry * Chunk.REFERENCES + 1] = second;
    return entry;
  }

  final int write(long word, Object first, Object second, @Nullable Object third) {
    int entry = write(word, first, second);
    if (third != null) {
      references[entry * Chunk.REFERENCES + 2] = third;
    }
    return entry;
  }

  private void turnOver() {
    Chunk full = history.newest();
    long start = full.start + Chunk.SIZE;
    Chunk next = chunkAfter(full);
    next.start = start;
    history.add(next);
    words = next.words;
    references = next.references;
    size = 0;
  }
}
