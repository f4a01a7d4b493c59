package org.bracmat.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A named program text. Offsets into it are char indexes.
 *
 * <p>The interpreter reads bytes, held one to a char; an editor holds decoded text. The grammar
 * treats both alike, as every char from 128 up is an atom character. The two differ only in how
 * columns are counted and lines are shown.
 *
 * <p>Lines end in LF, CR LF or CR. Lines and columns are counted from 1.
 */
public final class Source {
  static final String BYTE_ORDER_MARK = "\uFEFF";

  private final String name;
  private final String text;
  private final boolean holdsBytes;

  // Made on demand: a source without errors never needs it.
  private volatile int @Nullable [] lineStarts;

  private Source(String name, String text, boolean holdsBytes) {
    this.name = name;
    this.text = text;
    this.holdsBytes = holdsBytes;
  }

  /** Returns a source of decoded text, as an editor holds it. */
  public static Source ofText(String name, String text) {
    return new Source(name, text, false);
  }

  /** Returns a source in which each char stands for one byte. The name is ordinary text. */
  public static Source ofBytes(String name, String bytes) {
    return new Source(name, bytes, true);
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** Tells whether each char of the text stands for one byte. */
  public boolean holdsBytes() {
    return holdsBytes;
  }

  /** Returns the offset after a byte order mark and a {@code #!} line, which are no code. */
  public int codeStart() {
    int start = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    if (!text.startsWith("#!", start)) {
      return start;
    }
    return lineCount() > 1 ? lineStart(2) : text.length();
  }

  public Span span(int start, int end) {
    return new Span(this, start, end);
  }

  public int lineCount() {
    return lineStarts().length;
  }

  /** Returns the line that holds an offset. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns the offset of the first char of a line. */
  public int lineStart(int line) {
    return lineStarts()[line - 1];
  }

  /** Returns the offset just after the last char of a line, before its line end. */
  public int lineEnd(int line) {
    if (line == lineCount()) {
      return text.length();
    }
    int next = lineStart(line + 1);
    return text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
  }

  /** Returns the column of an offset. A character counts once, however it is encoded. */
  public int column(int offset) {
    if (!holdsBytes) {
      return text.codePointCount(lineStart(line(offset)), offset) + 1;
    }
    String before = readable(lineStart(line(offset)), offset);
    return before.codePointCount(0, before.length()) + 1;
  }

  /** Returns the offset at a line and column, or the nearest one if there is no such place. */
  public int offset(int line, int column) {
    if (line < 1) {
      return 0;
    }
    if (line > lineCount()) {
      return text.length();
    }
    int start = lineStart(line);
    int end = lineEnd(line);
    String shown = readable(start, end);
    int characters = Math.min(Math.max(column - 1, 0), shown.codePointCount(0, shown.length()));
    int chars = shown.offsetByCodePoints(0, characters);
    boolean decoded = shown.length() != end - start;
    return start + (decoded ? shown.substring(0, chars).getBytes(UTF_8).length : chars);
  }

  /** Returns a stretch as text to show. Bytes are read as UTF-8, or failing that as Latin-1. */
  public String readable(int start, int end) {
    String stretch = text.substring(start, end);
    if (!holdsBytes) {
      return stretch;
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(stretch.getBytes(ISO_8859_1))).toString();
    } catch (CharacterCodingException notUtf8) {
      return stretch;
    }
  }

  @Override
  public String toString() {
    return name;
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = findLineStarts(text);
      lineStarts = starts;
    }
    return starts;
  }

  private static int[] findLineStarts(String text) {
    int[] starts = new int[16];
    int count = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = i + 1;
      }
    }
    return Arrays.copyOf(starts, count);
  }
}
