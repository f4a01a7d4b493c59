package org.bracmat.builtin;

import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Prefixes;
import org.bracmat.term.Atom;
import org.bracmat.term.Marks;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.text.Unicode;
import org.bracmat.text.Utf8;

/** The functions between single characters and their codes (builtins.md, section 2). */
final class Characters {
  private static final int LAST_BYTE = 255;

  private Characters() {}

  static Term asc(Machine machine, Node call) {
    if (!(call.right() instanceof Atom atom)) {
      return call.flipped();
    }
    return atom.hasEmptyText() ? SmallInt.ZERO : SmallInt.of(head(atom, 1).charAt(0));
  }

  static Term chr(Machine machine, Node call) {
    long unit = Integers.positive(call.right(), LAST_BYTE);
    return unit == 0 ? call.flipped() : Atom.ofByte((int) unit);
  }

  static Term chu(Machine machine, Node call) {
    long codePoint = Integers.positive(call.right(), Integer.MAX_VALUE);
    if (codePoint == 0) {
      return call.flipped();
    }
    var sequence = new StringBuilder(Utf8.LONGEST);
    Utf8.append(sequence, (int) codePoint);
    return Atom.quoted(sequence.toString());
  }

  static Term utf(Machine machine, Node call) {
    if (call.right().hasEmptyText()) {
      return SmallInt.ZERO;
    }
    int codePoint = codePoint(call.right());
    return codePoint < 0 ? refuse(call) : SmallInt.of(codePoint);
  }

  static Term ugc(Machine machine, Node call) {
    if (call.right().hasEmptyText()) {
      return call.flipped();
    }
    int codePoint = codePoint(call.right());
    return codePoint < 0 ? refuse(call) : Symbol.raw(Unicode.category(codePoint));
  }

  /** The value of an atom that is exactly one sequence; -1 for any other term. */
  private static int codePoint(Term term) {
    if (!(term instanceof Atom atom)) {
      return -1;
    }
    String text = head(atom, Utf8.LONGEST + 1);
    return Utf8.sequenceLength(text, 0) == text.length()
        ? Utf8.codePoint(text, 0, text.length())
        : -1;
  }

  /** The failure tells a string match whether a longer piece could be a character. */
  private static Term refuse(Node call) {
    Term failure = call.flipped();
    if (!(call.right() instanceof Atom atom)) {
      return failure.with(Prefixes.FENCE);
    }
    return Utf8.isCutShort(head(atom, Utf8.LONGEST)) ? failure : failure.with(Marks.HOPELESS);
  }

  /** At most that many bytes from the start, so that the tail of a long text is not copied. */
  private static String head(Atom atom, int length) {
    if (atom instanceof Symbol symbol && symbol.length() > length) {
      return symbol.buffer().substring(symbol.offset(), symbol.offset() + length);
    }
    return atom.text();
  }
}
