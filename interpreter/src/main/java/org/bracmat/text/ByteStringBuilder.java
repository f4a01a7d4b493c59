package org.bracmat.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;

/**
 * Builds a byte string from many short pieces. Unlike {@link StringBuilder}, it has no layers of
 * calls under it, which counts in a run that is over before they are compiled away.
 */
public final class ByteStringBuilder {
  private static final int FIRST_CAPACITY = 64;
  private static final int MOST_BYTES = Integer.MAX_VALUE - 8;

  private byte[] bytes = new byte[FIRST_CAPACITY];
  private int length;

  public int length() {
    return length;
  }

  public void clear() {
    length = 0;
  }

  public ByteStringBuilder append(char unit) {
    if (length == bytes.length) {
      grow(1);
    }
    bytes[length++] = (byte) unit;
    return this;
  }

  public ByteStringBuilder append(String text) {
    return append(text, 0, text.length());
  }

  public ByteStringBuilder append(String text, int from, int to) {
    if (to - from > bytes.length - length) {
      grow(to - from);
    }
    byte[] target = bytes;
    int at = length;
    for (int i = from; i < to; i++) {
      target[at++] = (byte) text.charAt(i);
    }
    length = at;
    return this;
  }

  public ByteStringBuilder append(byte[] source, int from, int to) {
    if (to - from > bytes.length - length) {
      grow(to - from);
    }
    System.arraycopy(source, from, bytes, length, to - from);
    length += to - from;
    return this;
  }

  /** Appends a character in UTF-8. */
  public void appendCodePoint(int codePoint) {
    var sequence = new StringBuilder();
    Utf8.append(sequence, codePoint);
    append(sequence.toString());
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, ISO_8859_1);
  }

  private void grow(int added) {
    long needed = (long) length + added;
    if (needed > MOST_BYTES) {
      throw new OutOfMemoryError("a text is too long");
    }
    bytes = Arrays.copyOf(bytes, (int) Math.min(Math.max(needed, 2L * length), MOST_BYTES));
  }
}
