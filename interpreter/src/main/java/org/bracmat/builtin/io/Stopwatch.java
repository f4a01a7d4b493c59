package org.bracmat.builtin.io;

import org.bracmat.host.Host;

/** The time that an interpreter has run, less what it spent waiting for the world. */
public final class Stopwatch {
  private final Host host;
  private long origin;
  private long pausedAt;

  Stopwatch(Host host) {
    this.host = host;
    this.origin = host.nanoTime();
  }

  public long microseconds() {
    return (host.nanoTime() - origin) / 1000;
  }

  void pause() {
    pausedAt = host.nanoTime();
  }

  void resume() {
    origin += host.nanoTime() - pausedAt;
  }
}
