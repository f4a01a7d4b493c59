package org.bracmat.syntax;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** How a program file is encoded. This is the one place that knows of byte order marks. */
public enum Encoding {
  UTF_8(StandardCharsets.UTF_8, ""),
  UTF_8_WITH_MARK(StandardCharsets.UTF_8, "\357\273\277"),
  UTF_16_LITTLE_ENDIAN(StandardCharsets.UTF_16LE, "\377\376"),
  UTF_16_BIG_ENDIAN(StandardCharsets.UTF_16BE, "\376\377"),

  /** Anything else. Read as Latin-1, it is written back byte for byte. */
  OTHER(StandardCharsets.ISO_8859_1, "");

  private final Charset charset;
  private final String mark;

  Encoding(Charset charset, String mark) {
    this.charset = charset;
    this.mark = mark;
  }

  /** Returns the encoding in which a file's text is written back exactly as it was. */
  public static Encoding of(byte[] file) {
    Encoding claimed = byMark(file);
    try {
      claimed.charset.newDecoder().decode(ByteBuffer.wrap(file));
      return claimed;
    } catch (CharacterCodingException malformed) {
      return OTHER;
    }
  }

  /**
   * Returns a file as the interpreter reads it, one byte to a char: without a byte order mark, and
   * UTF-16 turned into UTF-8. Nothing else is decoded or checked.
   */
  public static String programBytes(byte[] file) {
    Encoding encoding = byMark(file);
    if (encoding.charset.equals(StandardCharsets.UTF_8)) {
      return encoding.afterMark(file, StandardCharsets.ISO_8859_1);
    }
    byte[] utf8 = encoding.text(file).getBytes(StandardCharsets.UTF_8);
    return new String(utf8, StandardCharsets.ISO_8859_1);
  }

  /** Returns a file's text as an editor shows it, without the byte order mark. */
  public String text(byte[] file) {
    return afterMark(file, charset);
  }

  /** Returns the file that holds a text in this encoding, with the mark if it has one. */
  public byte[] encode(String text) {
    return (mark.isEmpty() ? text : Source.BYTE_ORDER_MARK + text).getBytes(charset);
  }

  private String afterMark(byte[] file, Charset as) {
    return new String(file, mark.length(), file.length - mark.length(), as);
  }

  private static Encoding byMark(byte[] file) {
    String head = new String(Arrays.copyOf(file, 3), StandardCharsets.ISO_8859_1);
    for (Encoding encoding : values()) {
      if (!encoding.mark.isEmpty() && head.startsWith(encoding.mark)) {
        return encoding;
      }
    }
    return UTF_8;
  }
}
