package org.bracmat.builtin;

import java.util.Map;
import java.util.TreeMap;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Handover;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * One interpreter's raw memory (builtins.md, section 10). It is simulated: an access outside a live
 * block fails, and no address is handed out twice.
 */
final class Heap {
  private static final int ALIGNMENT = 8;
  private static final long FIRST_ADDRESS = 1 << 16;
  private static final int LARGEST_BLOCK = 1 << 30;

  private final TreeMap<Long, byte[]> blocks = new TreeMap<>();
  private long nextAddress = FIRST_ADDRESS;
  private int mostBlocks;

  /** Bytes that lie within a live block. */
  private static final class Word {
    final byte[] block;
    final int offset;
    final int width;

    Word(byte[] block, int offset, int width) {
      this.block = block;
      this.offset = offset;
      this.width = width;
    }

    long read() {
      long value = 0;
      for (int i = width - 1; i >= 0; i--) {
        value = (value << Byte.SIZE) | Byte.toUnsignedLong(block[offset + i]);
      }
      return value;
    }

    void write(long value) {
      for (int i = 0; i < width; i++) {
        block[offset + i] = (byte) (value >> (Byte.SIZE * i));
      }
    }
  }

  Term alc(Machine machine, Node call) {
    int size = (int) Integers.positive(call.right(), LARGEST_BLOCK);
    if (size == 0) {
      return call.flipped();
    }
    long address = nextAddress;
    try {
      blocks.put(address, new byte[size]);
    } catch (OutOfMemoryError noRoom) {
      return call.flipped();
    }
    // A gap follows each block, so that an overrun does not land in the next one.
    nextAddress += (size / ALIGNMENT + 2L) * ALIGNMENT;
    mostBlocks = Math.max(mostBlocks, blocks.size());
    return SmallInt.of(address);
  }

  Term fre(Machine machine, Node call) {
    return blocks.remove(address(call.right())) != null ? call : call.flipped();
  }

  Term pee(Machine machine, Node call) {
    Word word = wordAt(address(first(call.right())), width(rest(call.right()), Integer.BYTES));
    return word == null ? call.flipped() : SmallInt.of(word.read());
  }

  Term pok(Machine machine, Node call) {
    Term valueAndWidth = rest(call.right());
    Numeral value = Integers.of(first(valueAndWidth));
    Word word = wordAt(address(first(call.right())), width(rest(valueAndWidth), Long.BYTES));
    if (word == null || value == null) {
      return call.flipped();
    }
    word.write(value.numerator().longValue());
    return call;
  }

  /** No block holds machine code, so there is nothing to call. */
  static Term fnc(Machine machine, Node call) {
    return call.flipped();
  }

  /** How many blocks are live, and the most that ever were. */
  Term bez(Machine machine, Node call) {
    Term counts = Node.of(Operator.DOT, SmallInt.of(blocks.size()), SmallInt.of(mostBlocks));
    return Handover.bequeath(call.flags(), counts);
  }

  private @Nullable Word wordAt(long address, int width) {
    long aligned = address - address % width;
    Map.Entry<Long, byte[]> block = blocks.floorEntry(aligned);
    if (block == null || aligned - block.getKey() > block.getValue().length - width) {
      return null;
    }
    return new Word(block.getValue(), (int) (aligned - block.getKey()), width);
  }

  /** 0, where no block is, for a term that is no address. */
  private static long address(Term term) {
    return Integers.positive(term, Long.MAX_VALUE);
  }

  private static int width(Term term, int widest) {
    int digit = term instanceof Atom atom && !atom.hasEmptyText() ? atom.text().charAt(0) - '0' : 1;
    return (digit == 2 || digit == 4 || digit == 8) && digit <= widest ? digit : 1;
  }

  private static Term first(Term arguments) {
    return arguments instanceof Node pair ? pair.left() : arguments;
  }

  private static Term rest(Term arguments) {
    return arguments instanceof Node pair ? pair.right() : Symbol.NIL;
  }
}
