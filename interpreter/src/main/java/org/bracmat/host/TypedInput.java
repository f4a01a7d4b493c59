package org.bracmat.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Characters as UTF-8. It takes none ahead of need, as others read from the same source. */
public abstract class TypedInput extends InputStream {
  private ByteBuffer character = ByteBuffer.allocate(0);

  /** The next UTF-16 unit, or -1. */
  protected abstract int readChar() throws IOException;

  @Override
  public final int read() throws IOException {
    if (!character.hasRemaining()) {
      int first = readChar();
      if (first < 0) {
        return -1;
      }
      String second = Character.isHighSurrogate((char) first) ? "" + (char) readChar() : "";
      character = UTF_8.encode((char) first + second);
    }
    return character.get() & 0xFF;
  }

  @Override
  public final int read(byte[] bytes, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    int next = read();
    bytes[offset] = (byte) next;
    return next < 0 ? -1 : 1;
  }
}
