package org.bracmat.debug.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.OutputStream;
import java.util.function.Consumer;
import org.bracmat.text.Utf8;

/** Turns a program's bytes into text, without splitting a character that two writes share. */
final class ConsoleOutput extends OutputStream {
  private final Consumer<String> texts;
  private String waiting = "";

  ConsoleOutput(Consumer<String> texts) {
    this.texts = texts;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] buffer, int offset, int length) {
    String bytes = waiting + new String(buffer, offset, length, ISO_8859_1);
    int end = Math.max(bytes.length() - Utf8.LONGEST, 0);
    while (end < bytes.length() && !Utf8.isCutShort(bytes.substring(end))) {
      end++;
    }
    waiting = bytes.substring(end);
    send(bytes.substring(0, end));
  }

  @Override
  public synchronized void close() {
    send(waiting);
    waiting = "";
  }

  /** Each line by itself, so that one that is not UTF-8 does not spoil the others. */
  private void send(String bytes) {
    var text = new StringBuilder();
    for (int start = 0; start < bytes.length(); ) {
      int lineFeed = bytes.indexOf('\n', start);
      int end = lineFeed < 0 ? bytes.length() : lineFeed + 1;
      text.append(Utf8.decode(bytes.substring(start, end)));
      start = end;
    }
    if (!text.isEmpty()) {
      texts.accept(text.toString());
    }
  }
}
