package org.bracmat.debug.explain;

/** The elements or bytes from {@code from} up to {@code to}, of all those that a level has. */
public record Stretch(Level level, int from, int to, int length) {
  public boolean sharesLevelWith(Stretch other) {
    return level.top().began() == other.level.top().began();
  }
}
