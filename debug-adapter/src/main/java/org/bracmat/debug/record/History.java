package org.bracmat.debug.record;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The events that are on record, numbered by their moments. Going to a moment really changes the
 * program's variables, so all that reads them sees the past. The program must not run until the
 * present is back.
 */
public final class History {
  private final Log log;

  /** A ring whose length is a power of two. */
  private Chunk[] chunks = {new Chunk()};

  private long oldest;
  private long newest;
  private long undone;

  History(Log log) {
    this.log = log;
  }

  /** The earliest moment on record. */
  public long start() {
    return oldest * Chunk.SIZE;
  }

  /** The latest moment on record. */
  public long present() {
    return newest * Chunk.SIZE + log.size() - 1;
  }

  /** The moment that the variables are at. */
  public long now() {
    return present() - undone;
  }

  public boolean isInPast() {
    return undone > 0;
  }

  /** Null if that moment is not on record, or only serves for undoing. */
  public @Nullable Event event(long moment) {
    if (moment < start() || moment > present()) {
      return null;
    }
    Chunk chunk = chunk(moment / Chunk.SIZE);
    if (chunk.replay == null) {
      chunk.replay = new Replay(chunk);
    }
    return chunk.replay.event((int) (moment % Chunk.SIZE));
  }

  /** The latest event before a moment. */
  public @Nullable Event before(long moment) {
    Event event = null;
    for (long earlier = moment - 1; event == null && earlier >= start(); earlier--) {
      event = event(earlier);
    }
    return event;
  }

  /** The earliest event after a moment. */
  public @Nullable Event after(long moment) {
    Event event = null;
    for (long later = Math.max(moment + 1, start()); event == null && later <= present(); later++) {
      event = event(later);
    }
    return event;
  }

  /** Gives the variables the state that they had just after an event. */
  public void goTo(Event event) {
    // What the console has changed since the latest event is part of the present.
    goTo(after(event.moment()) == null ? present() : event.moment());
  }

  public void goTo(long moment) {
    for (; now() > moment; undone++) {
      apply(now(), false);
    }
    for (; now() < moment; undone--) {
      apply(now() + 1, true);
    }
  }

  /** Looks at the variables as they were at an event, and comes back. */
  public <T> T at(Event event, Supplier<T> look) {
    long here = now();
    goTo(Math.max(event.moment(), start()));
    try {
      return look.get();
    } finally {
      goTo(here);
    }
  }

  Chunk newest() {
    return chunk(newest);
  }

  int chunkCount() {
    return (int) (newest - oldest + 1);
  }

  void add(Chunk chunk) {
    if (chunkCount() == chunks.length) {
      var larger = new Chunk[2 * chunks.length];
      for (long number = oldest; number <= newest; number++) {
        larger[(int) (number & (larger.length - 1))] = chunk(number);
      }
      chunks = larger;
    }
    chunks[(int) (++newest & (chunks.length - 1))] = chunk;
  }

  /** Takes the oldest chunk off the record. */
  Chunk forget() {
    Chunk chunk = chunk(oldest++);
    chunk.clear();
    return chunk;
  }

  private Chunk chunk(long number) {
    return chunks[(int) (number & (chunks.length - 1))];
  }

  private void apply(long moment, boolean forward) {
    chunk(moment / Chunk.SIZE).apply((int) (moment % Chunk.SIZE), forward);
  }
}
