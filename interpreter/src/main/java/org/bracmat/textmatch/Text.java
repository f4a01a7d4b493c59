package org.bracmat.textmatch;

import static org.bracmat.syntax.Prefixes.MINUS;

import org.bracmat.match.Positions;
import org.bracmat.runtime.Deferred;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Atom;
import org.bracmat.term.Numeral;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;

/** The subject of one string match. Offsets count in {@link #bytes}, which it may share. */
public final class Text implements Positions.Frame {
  /** A shorter tail is copied, so that it does not keep a long text alive. */
  private static final int SHORTEST_SHARED_TAIL = 64;

  final Machine machine;
  final String bytes;
  final int start;

  /** The offset that counts as position 0. It moves inside the right operand of {@code _}. */
  int origin;

  Text(Machine machine, Atom subject) {
    this.machine = machine;
    this.bytes = subject instanceof Symbol symbol ? symbol.buffer() : subject.text();
    this.start = subject instanceof Symbol symbol ? symbol.offset() : 0;
    this.origin = start;
  }

  @Override
  public int length() {
    return bytes.length() - start;
  }

  /** The piece as an atom that is made only if it is read. A sign counts if that is asked for. */
  Deferred piece(int from, int to, boolean signed) {
    return new Piece(bytes, from, to, signed);
  }

  private static final class Piece extends Deferred {
    private final String bytes;
    private final int from;
    private final int to;
    private final boolean signed;

    Piece(String bytes, int from, int to, boolean signed) {
      this.bytes = bytes;
      this.from = from;
      this.to = to;
      this.signed = signed;
    }

    @Override
    public Term force() {
      if (from == to) {
        return Symbol.NIL;
      }
      boolean negative = signed && bytes.charAt(from) == '-';
      int digits = negative ? from + 1 : from;
      if (Numeral.isSpelledBy(bytes, digits, to)) {
        return Numeral.parse(bytes.substring(digits, to), negative ? MINUS : 0);
      }
      return to == bytes.length() && to - from >= SHORTEST_SHARED_TAIL
          ? Symbol.tail(bytes, from)
          : Symbol.raw(bytes.substring(from, to));
    }
  }
}
