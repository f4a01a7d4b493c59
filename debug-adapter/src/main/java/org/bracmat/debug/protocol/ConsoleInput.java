package org.bracmat.debug.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Standard input that is typed in the debug console, a line at a time. */
final class ConsoleInput extends InputStream {
  /** The line that ends the input. */
  static final String END = "^D";

  private static final long POLL_MILLIS = 20;

  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private final Runnable whileWaiting;
  private ByteBuffer line = ByteBuffer.allocate(0);

  /** A program that waits for a line does that other thing now and then, and first of all. */
  ConsoleInput(Runnable whileWaiting) {
    this.whileWaiting = whileWaiting;
  }

  void type(String text) {
    lines.add(text);
  }

  @Override
  public int read() throws InterruptedIOException {
    return line.hasRemaining() || fill() ? line.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws InterruptedIOException {
    if (length > 0 && !line.hasRemaining() && !fill()) {
      return -1;
    }
    int count = Math.min(length, line.remaining());
    line.get(buffer, offset, count);
    return count;
  }

  private boolean fill() throws InterruptedIOException {
    String next = lines.poll();
    try {
      while (next == null) {
        whileWaiting.run();
        next = lines.poll(POLL_MILLIS, MILLISECONDS);
      }
    } catch (InterruptedException cancelled) {
      throw new InterruptedIOException();
    }
    line = ByteBuffer.wrap((next.equals(END) ? "" : next + "\n").getBytes(UTF_8));
    return line.hasRemaining();
  }
}
