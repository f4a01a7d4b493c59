package org.bracmat.builtin.io;

import java.io.IOException;
import java.math.BigInteger;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.bracmat.text.FloatNotation;
import org.jspecify.annotations.Nullable;

/** What one read or write of {@code fil$} moves (builtins.md, section 9). */
final class RecordFormat {
  enum Type {
    CHR,
    DEC,
    STR
  }

  private static final int WIDEST_NUMBER = 4;

  private Type type = Type.CHR;
  private long size = 1;
  private long count = 1;
  private String stops = "";

  boolean isDelimited() {
    return type == Type.STR;
  }

  void delimit(String stops) {
    this.type = Type.STR;
    this.stops = stops;
  }

  void fix(Type type, int size, int count) {
    this.type = type;
    this.size = size;
    this.count = count;
  }

  void setCount(int count) {
    this.count = count;
  }

  /** The next record; null if there is none. */
  @Nullable Term read(OpenFile file) throws IOException {
    return switch (type) {
      case CHR -> readFixed(file);
      case DEC -> readNumber(file);
      case STR -> readDelimited(file);
    };
  }

  void write(BufferedFile file, Atom value) throws IOException {
    String text = value.text();
    if (type == Type.DEC) {
      int number = leadingInteger(value);
      for (int i = 0, width = fitNumber(); i < width; i++) {
        file.write(number >> (Byte.SIZE * i));
      }
    } else if (type == Type.STR) {
      for (int i = 0; i < text.length() && stops.indexOf(text.charAt(i)) < 0; i++) {
        file.write(text.charAt(i));
      }
    } else {
      long width = size * count == 0 ? text.length() : size * count;
      for (long i = 0; i < width; i++) {
        file.write(i < text.length() ? text.charAt((int) i) : ' ');
      }
    }
  }

  private @Nullable Term readFixed(OpenFile file) throws IOException {
    String bytes = take(file, size * count);
    return bytes.isEmpty() && size * count > 0 ? null : Atom.quoted(Data.beforeZero(bytes));
  }

  private Term readDelimited(OpenFile file) throws IOException {
    var text = new StringBuilder();
    int next = file.read();
    while (next >= 0 && (stops.isEmpty() || (next != 0 && stops.indexOf(next) < 0))) {
      text.append((char) next);
      next = file.read();
    }
    String stop = next > 0 ? String.valueOf((char) next) : "";
    return Node.of(Operator.DOT, Atom.quoted(Data.beforeZero(text.toString())), Atom.quoted(stop));
  }

  private @Nullable Term readNumber(OpenFile file) throws IOException {
    String bytes = take(file, fitNumber());
    if (bytes.length() < size && count > 0) {
      return null;
    }
    long value = 0;
    for (int i = 0; i < bytes.length(); i++) {
      value |= (long) bytes.charAt(i) << (Byte.SIZE * i);
    }
    // The wider sizes drop bytes as the original does: programs depend on it.
    if (size == 2) {
      return SmallInt.of(count == 1 ? value & 0xFF : (short) value);
    }
    return SmallInt.of(size == 1 ? value : (int) (value & ~0xFF00L));
  }

  /** Makes the size and the count fit a number, and gives its width. */
  private int fitNumber() {
    if (size != 1 && size != 2) {
      size = WIDEST_NUMBER;
    }
    count = Math.min(count, WIDEST_NUMBER / size);
    return (int) (size * count);
  }

  private static String take(OpenFile file, long most) throws IOException {
    var bytes = new StringBuilder();
    while (bytes.length() < most) {
      int next = file.read();
      if (next < 0) {
        break;
      }
      bytes.append((char) next);
    }
    return bytes.toString();
  }

  private static int leadingInteger(Atom value) {
    String text = value.text();
    int start = FloatNotation.afterSign(text, 0);
    int end = Numeral.digitsEnd(text, start, text.length());
    int number = end == start ? 0 : new BigInteger(text.substring(0, end)).intValue();
    return value.has(Prefixes.MINUS) ? -number : number;
  }
}
