package org.bracmat.debug.record;

import org.bracmat.runtime.FatalError;
import org.bracmat.runtime.Site;
import org.bracmat.runtime.Variable;
import org.bracmat.session.Session;
import org.bracmat.term.Cell;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Records a run, and lets a {@link Watcher} attend to some of it. An event that nobody attends to
 * costs a few stores and one comparison: a site that has been waved off carries the number of the
 * present epoch as its mark.
 */
public final class Recorder extends Log {
  public static final int USUAL_CAPACITY = 500_000;

  /** An epoch that no site is marked with. */
  private static final int ALERT = -1;

  private final Watcher watcher;
  private final int mostChunks;
  private final Ballast ballast = new Ballast();
  private final long allowance;
  private long carried;

  /** The entry with which the frame of each depth began, as far as that is in the newest chunk. */
  private final int[] beginnings = new int[Chunk.SIZE];

  private int depth;

  /** The least depth since the newest chunk was begun. */
  private int shallowest;

  /** The end of a frame of at most this depth is attended to. */
  private int heededDepth;

  private @Nullable FatalError reported;

  // Other threads set these, while they hold the lock.
  private volatile int epoch = 1;
  private volatile int quietMark = 1;
  private volatile boolean interrupted;
  private volatile boolean asksWatcher;
  private boolean alert;

  /** Keeps at least that many entries, unless the values in them take too much memory. */
  public Recorder(int capacity, Watcher watcher) {
    this.watcher = watcher;
    this.mostChunks = capacity / Chunk.SIZE + 2;
    this.allowance = ballast.allowance(capacity);
  }

  /** Records all that the session runs from now on, which must be all that it ever runs. */
  public void attachTo(Session session) {
    session.world().programs().rememberAllPlaces();
    session.machine().observe(this);
  }

  public History history() {
    return history;
  }

  // What the watcher gets

  /** Has the watcher attend to every beginning and end. */
  public void heedAll() {
    heed(true, Integer.MAX_VALUE);
  }

  /** Has it attend only to sites that it has not waved off, and to the ends of shallow frames. */
  public void heedEndsUpTo(int depth) {
    heed(false, depth);
  }

  /** The number to hand to {@link #waveOff}. Ask for it before deciding. */
  public int epoch() {
    return epoch;
  }

  public void waveOff(Site site, int epoch) {
    site.mark(epoch);
  }

  /**
   * Forgets which sites were waved off. Any thread may call this.
   *
   * @param asksWatcher whether it may want some calls, assignments or slips
   */
  public synchronized void reconsider(boolean asksWatcher) {
    this.asksWatcher = asksWatcher;
    epoch = epoch + 1;
    setQuietMark();
  }

  /**
   * Has the watcher attend soon, whatever the program does, or no more. Any thread may call this.
   */
  public synchronized void interrupt(boolean interrupted) {
    this.interrupted = interrupted;
    setQuietMark();
  }

  public boolean isInterrupted() {
    return interrupted;
  }

  // Observing

  @Override
  public void entered(Entry entry, Term reference, Term code) {
    begin(write(Chunk.word(Chunk.ENTERED, entry.ordinal(), 0), reference, code));
    if (asksWatcher && entry == Entry.CALL && watcher.wantsCall(reference, code)) {
      heed(true, heededDepth);
    }
  }

  @Override
  public void left(Entry entry, @Nullable Term value) {
    write(Chunk.ENDED, value);
    if (end() || (entry == Entry.STATEMENT && value != null && value.failed())) {
      attend();
    }
  }

  @Override
  public void stepBegan(Site step) {
    begin(write(Chunk.STEP, step), step);
  }

  @Override
  public void stepEnded(@Nullable Term value) {
    write(Chunk.ENDED, value);
    if (end()) {
      attend();
    }
  }

  @Override
  public void offered(Site pattern, Term piece, @Nullable Term end, int position) {
    begin(write(Chunk.word(Chunk.OFFERED, position, 0), pattern, piece, end), pattern);
  }

  @Override
  public void offeredText(Site pattern, String bytes, int from, int to) {
    begin(write(Chunk.word(Chunk.OFFERED_TEXT, from, to), pattern, bytes), pattern);
  }

  @Override
  public void answered(int outcome, int reach) {
    write(Chunk.word(Chunk.ANSWERED, outcome, reach));
    if (end()) {
      attend();
    }
  }

  @Override
  public void assigned(Variable variable, @Nullable Object old) {
    super.assigned(variable, old);
    if (asksWatcher && watcher.wantsAssignments(variable)) {
      attend();
    }
  }

  @Override
  public void replaced(Cell cell, Term old) {
    super.replaced(cell, old);
    if (asksWatcher && watcher.wantsAssignments(cell)) {
      attend();
    }
  }

  @Override
  public void slipped(Slip slip, Term culprit) {
    var kind = slip == Slip.UNBOUND_NAME ? Event.Kind.UNBOUND_NAME : Event.Kind.UNDEFINED_CALL;
    note(kind, culprit);
    if (asksWatcher && watcher.wantsSlips(kind)) {
      attend();
    }
  }

  @Override
  public void halting(FatalError error) {
    if (error != reported) {
      reported = error;
      note(Event.Kind.FATAL_ERROR, error);
      attend();
    }
  }

  @Override
  public void stillRunning() {
    if (interrupted && depth > 0) {
      note(Event.Kind.INTERRUPTION, null);
      attend();
    }
  }

  @Override
  public boolean isTrial() {
    return false;
  }

  @Override
  Chunk chunkAfter(Chunk full) {
    Frame open = full.opening;
    while (open != null && open.depth() > shallowest) {
      open = open.parent();
    }
    for (int level = shallowest; level < depth; level++) {
      open = Replay.frame(full, beginnings[level % Chunk.SIZE], open);
    }
    shallowest = depth;
    var pushes = Replay.pushesBefore(full, Chunk.SIZE);
    Chunk next = makeRoom(full);
    next.opening = open;
    next.pushedBefore = pushes;
    return next;
  }

  /** Forgets what is too old or keeps too much alive, and gives an empty chunk. */
  private Chunk makeRoom(Chunk full) {
    full.ballast = ballast.take();
    carried += full.ballast;
    Chunk spare = null;
    while (history.chunkCount() >= mostChunks
        || (carried > allowance && history.chunkCount() > 1)) {
      spare = history.forget();
      carried -= spare.ballast;
    }
    return spare != null ? spare : new Chunk();
  }

  private void begin(int entry, Site site) {
    begin(entry);
    if (site.mark() != quietMark) {
      attend();
    }
  }

  private void begin(int entry) {
    beginnings[depth++ & (Chunk.SIZE - 1)] = entry;
  }

  /** Tells whether the watcher wants this end. */
  private boolean end() {
    int outer = --depth;
    shallowest = Math.min(shallowest, outer);
    return outer < heededDepth;
  }

  private void note(Event.Kind kind, @Nullable Object culprit) {
    write(Chunk.word(Chunk.NOTED, kind.ordinal(), 0), culprit);
  }

  private void attend() {
    ballast.pause();
    Event event = history.event(history.present());
    if (event != null) {
      watcher.attend(event);
    }
    ballast.resume();
  }

  private synchronized void heed(boolean alert, int depth) {
    this.alert = alert;
    heededDepth = depth;
    setQuietMark();
  }

  private void setQuietMark() {
    quietMark = alert || interrupted ? ALERT : epoch;
  }
}
