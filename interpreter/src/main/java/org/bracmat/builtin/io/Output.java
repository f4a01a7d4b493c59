package org.bracmat.builtin.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.bracmat.host.Streams;
import org.bracmat.print.Sink;
import org.bracmat.runtime.Halt;
import org.jspecify.annotations.Nullable;

/**
 * Standard output and standard error, in the order in which they were written. Output is buffered;
 * while any is waiting, a thread of its own sends it off within {@link #DELAY_MILLIS}.
 */
public final class Output implements Sink {
  private static final long DELAY_MILLIS = 20;
  private static final int CAPACITY = 1 << 15;

  private final OutputStream output;
  private final OutputStream errors;
  private final Seal seal;
  private final byte[] buffer = new byte[CAPACITY];
  private int size;
  private @Nullable IOException failure;
  private boolean inMidLine;
  private boolean courierRuns;
  private volatile boolean pending;

  Output(Streams streams, Seal seal) {
    this.seal = seal;
    this.output = streams.output();
    this.errors = streams.errors();
  }

  /** Standard output cannot be written any more, so the run ends. */
  public static final class Lost extends Halt {
    private static final long serialVersionUID = 1;

    private final boolean readerLeft;

    Lost(IOException cause) {
      super("cannot write to standard output: " + cause.getMessage());
      readerLeft = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
    }

    /** Whether a pipe was closed, as by {@code head}. That calls for no message. */
    public boolean readerLeft() {
      return readerLeft;
    }
  }

  /** Writes bytes to standard output. */
  @Override
  public synchronized void write(String bytes) {
    if (seal.isOn()) {
      return;
    }
    for (int from = 0; from < bytes.length(); ) {
      if (size == CAPACITY) {
        send();
      }
      int count = Math.min(bytes.length() - from, CAPACITY - size);
      for (int i = 0; i < count; i++) {
        buffer[size + i] = (byte) bytes.charAt(from + i);
      }
      size += count;
      from += count;
    }
    if (!bytes.isEmpty()) {
      inMidLine = !bytes.endsWith("\n");
    }
    throwIfLost();
    if (!pending) {
      pending = true;
      startCourier();
    }
  }

  /** Ends the line, if one has been begun. */
  public synchronized void endLine() {
    if (inMidLine) {
      write("\n");
    }
  }

  /** Writes bytes to standard error, after all output so far. */
  public synchronized void writeError(String bytes) {
    if (seal.isOn()) {
      return;
    }
    send();
    try {
      errors.write(bytes.getBytes(ISO_8859_1));
      errors.flush();
    } catch (IOException closed) {
      // There is nowhere left to say so.
    }
  }

  /** Sends all output off. Whatever else may write to the same place comes after this. */
  public synchronized void flush() {
    send();
    throwIfLost();
  }

  /** Gives waiting output a moment to leave. Unlike a flush, it never hangs on a full pipe. */
  public void linger() {
    for (int tries = 0; pending && tries < 5; tries++) {
      pause();
    }
  }

  synchronized void reopen() {
    failure = null;
  }

  private void throwIfLost() {
    if (failure != null) {
      throw new Lost(failure);
    }
  }

  private void send() {
    try {
      if (size > 0 && failure == null) {
        output.write(buffer, 0, size);
        output.flush();
      }
    } catch (IOException e) {
      failure = e;
    } finally {
      size = 0;
      pending = false;
    }
  }

  private void startCourier() {
    if (!courierRuns) {
      courierRuns = true;
      new Courier().start();
    }
  }

  private synchronized boolean sendAnyWaiting() {
    courierRuns = pending;
    send();
    return courierRuns;
  }

  private static void pause() {
    LockSupport.parkNanos(DELAY_MILLIS * 1_000_000);
  }

  private final class Courier extends Thread {
    Courier() {
      super("bracmat-output");
      setDaemon(true);
    }

    @Override
    public void run() {
      do {
        pause();
      } while (sendAnyWaiting());
    }
  }
}
