package org.bracmat.debug.record;

import org.bracmat.runtime.Change;
import org.bracmat.runtime.FatalError;
import org.bracmat.runtime.Site;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** The changes made by an expression that the user asks for, which can be undone as one. */
public final class Journal extends Log implements Change {
  private final boolean trial;

  /** A trial will be undone for good. */
  public Journal(boolean trial) {
    this.trial = trial;
  }

  @Override
  public void toggle() {
    history.goTo(history.isInPast() ? history.present() : -1);
  }

  @Override
  public boolean isTrial() {
    return trial;
  }

  @Override
  Chunk chunkAfter(Chunk full) {
    return new Chunk();
  }

  @Override
  public void entered(Entry entry, Term reference, Term code) {}

  @Override
  public void left(Entry entry, @Nullable Term value) {}

  @Override
  public void stepBegan(Site step) {}

  @Override
  public void stepEnded(@Nullable Term value) {}

  @Override
  public void slipped(Slip slip, Term culprit) {}

  @Override
  public void halting(FatalError error) {}

  @Override
  public void stillRunning() {}

  @Override
  public void offered(Site pattern, Term piece, @Nullable Term end, int position) {}

  @Override
  public void offeredText(Site pattern, String bytes, int from, int to) {}

  @Override
  public void answered(int outcome, int reach) {}
}
