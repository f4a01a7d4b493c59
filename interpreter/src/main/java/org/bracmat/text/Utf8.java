package org.bracmat.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * UTF-8 in byte strings, in the old wide form that Bracmat uses: up to six bytes, with surrogates
 * and with overlong forms of all but ASCII.
 */
public final class Utf8 {
  /** The most bytes that a sequence has. */
  public static final int LONGEST = 6;

  private Utf8() {}

  /** The byte string for a Java string. */
  public static String encode(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  /** The Java string for a byte string, which is read as Latin-1 unless all of it is UTF-8. */
  public static String decode(String bytes) {
    return isValid(bytes) ? new String(bytes.getBytes(ISO_8859_1), UTF_8) : bytes;
  }

  public static boolean isValid(String bytes) {
    int at = 0;
    while (at < bytes.length()) {
      int length = sequenceLength(bytes, at);
      if (length == 0) {
        return false;
      }
      at += length;
    }
    return true;
  }

  /** The length that a sequence with this first byte has; 0 if none starts so. */
  public static int announcedLength(int lead) {
    if (lead < 0x80) {
      return 1;
    }
    int ones = Integer.numberOfLeadingZeros(~(lead << 24));
    return ones > 1 && ones <= LONGEST ? ones : 0;
  }

  public static boolean isContinuation(int unit) {
    return (unit & 0xC0) == 0x80;
  }

  /** The length of the sequence that starts there; 0 if it is malformed or cut short. */
  public static int sequenceLength(String bytes, int at) {
    int length = announcedLength(bytes.charAt(at));
    if (length <= 1) {
      return length;
    }
    if (at + length > bytes.length()) {
      return 0;
    }
    for (int i = 1; i < length; i++) {
      if (!isContinuation(bytes.charAt(at + i))) {
        return 0;
      }
    }
    return codePoint(bytes, at, length) < 0x80 ? 0 : length;
  }

  /** Whether the bytes, of which there are some, are the start of a sequence and no more. */
  public static boolean isCutShort(String bytes) {
    if (announcedLength(bytes.charAt(0)) <= bytes.length()) {
      return false;
    }
    for (int i = 1; i < bytes.length(); i++) {
      if (!isContinuation(bytes.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** The value of a well-formed sequence. */
  public static int codePoint(String bytes, int at, int length) {
    if (length == 1) {
      return bytes.charAt(at);
    }
    int value = bytes.charAt(at) & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      value = (value << 6) | (bytes.charAt(at + i) & 0x3F);
    }
    return value;
  }

  /** Appends the shortest sequence for any value that is not negative. */
  public static void append(StringBuilder bytes, int codePoint) {
    if (codePoint < 0x80) {
      bytes.append((char) codePoint);
      return;
    }
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(codePoint);
    int continuations = (bits - 2) / 5;
    bytes.append((char) (((0xFF80 >> continuations) & 0xFF) | (codePoint >> (6 * continuations))));
    for (int shift = 6 * (continuations - 1); shift >= 0; shift -= 6) {
      bytes.append((char) (0x80 | ((codePoint >> shift) & 0x3F)));
    }
  }
}
