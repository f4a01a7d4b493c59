package org.bracmat.cli.prompt;

import java.io.IOException;
import java.io.InterruptedIOException;
import org.bracmat.host.TypedInput;
import org.jline.utils.NonBlockingReader;

/**
 * What a program reads from the terminal. Unlike a read from the process's input, it can be
 * stopped.
 */
final class Keyboard extends TypedInput {
  private static final long POLL_MILLIS = 50;

  private final NonBlockingReader terminal;

  Keyboard(NonBlockingReader terminal) {
    this.terminal = terminal;
  }

  @Override
  protected int readChar() throws IOException {
    while (!Thread.currentThread().isInterrupted()) {
      int next = terminal.read(POLL_MILLIS);
      if (next != NonBlockingReader.READ_EXPIRED) {
        return next;
      }
    }
    throw new InterruptedIOException();
  }
}
