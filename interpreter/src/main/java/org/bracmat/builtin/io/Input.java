package org.bracmat.builtin.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.bracmat.runtime.Halt;
import org.jspecify.annotations.Nullable;

/** Standard input. All output is sent off before it waits, so that a question shows. */
public final class Input {
  private final InputStream stream;
  private final Output output;
  private final Stopwatch stopwatch;
  private final Seal seal;
  private final byte[] buffer = new byte[8192];
  private int next;
  private int size;
  private boolean metEnd;
  private boolean interrupted;
  private @Nullable Thread waiting;

  Input(InputStream stream, Output output, Stopwatch stopwatch, Seal seal) {
    this.stream = stream;
    this.output = output;
    this.stopwatch = stopwatch;
    this.seal = seal;
  }

  synchronized void reopen() {
    metEnd = false;
    interrupted = false;
  }

  /** Ends this wait or the next with {@link Halt.Cancelled}, if the stream heeds interrupts. */
  public synchronized void interrupt() {
    interrupted = true;
    if (waiting != null) {
      waiting.interrupt();
    }
  }

  /** Starts a {@code get}. The one after the end of the input ends the program. */
  void begin() {
    seal.forbid("read input");
    if (metEnd) {
      throw new Halt.Exit();
    }
  }

  /** The next byte, or -1. */
  int read() {
    return next < size || fill() ? buffer[next++] & 0xFF : -1;
  }

  /** The bytes up to a line feed or a zero byte, which is consumed. */
  String readLine() {
    var line = new StringBuilder();
    for (int c = read(); c > 0 && c != '\n'; c = read()) {
      line.append((char) c);
    }
    return line.toString();
  }

  byte[] readAll() {
    var all = new ByteArrayOutputStream();
    while (next < size || fill()) {
      all.write(buffer, next, size - next);
      next = size;
    }
    return all.toByteArray();
  }

  /** Skips the rest of a line of which some has been read. */
  void finishLine() {
    if (next > 0 && buffer[next - 1] != '\n') {
      readLine();
    }
  }

  private boolean fill() {
    if (metEnd) {
      return false;
    }
    output.flush();
    next = 0;
    size = 0;
    startWaiting();
    try {
      size = Math.max(stream.read(buffer), 0);
    } catch (IOException unreadable) {
      // A closed stream is an empty one.
    }
    if (stopWaiting()) {
      throw new Halt.Cancelled();
    }
    metEnd = size == 0;
    return !metEnd;
  }

  private synchronized void startWaiting() {
    stopwatch.pause();
    waiting = Thread.currentThread();
    if (interrupted) {
      waiting.interrupt();
    }
  }

  private synchronized boolean stopWaiting() {
    stopwatch.resume();
    waiting = null;
    Thread.interrupted();
    return interrupted;
  }
}
