package org.bracmat.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** The bytes of a data file, made ready for a reader that goes through them one by one. */
public final class Document {
  /** What follows the last byte. No other byte is zero, since a zero ends the input. */
  public static final byte END = 0;

  private final String text;
  private final byte[] bytes;
  private int forgottenUpTo = -1;

  public Document(String input) {
    int zero = input.indexOf(END);
    text = zero < 0 ? input : input.substring(0, zero);
    bytes = Arrays.copyOf(text.getBytes(ISO_8859_1), text.length() + 1);
  }

  public String text() {
    return text;
  }

  /** The text followed by {@link #END}; not a copy. Bytes above 127 are negative. */
  public byte[] bytes() {
    return bytes;
  }

  /** Tells every memo that bytes after this place no longer mean what they meant before it. */
  public void forgetUpTo(int place) {
    forgottenUpTo = place;
  }

  /**
   * Remembers what recent stretches of the document were read as. Data repeat their names and
   * values, so sharing these saves most of the memory, and the table itself stays small.
   */
  public final class Memo {
    private static final int BYTES_HASHED = 48;
    private static final int MOST_SLOTS = 4096;
    private static final int BYTES_PER_SLOT = 16;

    private final int slots =
        Integer.highestOneBit(Math.min(MOST_SLOTS, bytes.length / BYTES_PER_SLOT + 1));
    private final @Nullable Term[] terms = new Term[slots];
    private final int[] starts = new int[slots];
    private final int[] lengths = new int[slots];

    /** The slot for a stretch, emptied if it held a stretch with other bytes. */
    public int slot(int from, int to) {
      int length = to - from;
      int slot = hash(from, from + Math.min(length, BYTES_HASHED)) & (slots - 1);
      int held = starts[slot];
      if (length != lengths[slot] || held <= forgottenUpTo || !sameBytes(from, held, length)) {
        terms[slot] = null;
        starts[slot] = from;
        lengths[slot] = length;
      }
      return slot;
    }

    public @Nullable Term get(int slot) {
      return terms[slot];
    }

    /** Fills the slot that was asked for last. */
    public Term keep(int slot, Term term) {
      terms[slot] = term;
      return term;
    }

    private int hash(int from, int to) {
      byte[] source = bytes;
      int hash = 0;
      for (int i = from; i < to; i++) {
        hash = 31 * hash + source[i];
      }
      return hash;
    }

    private boolean sameBytes(int first, int second, int length) {
      byte[] source = bytes;
      int i = length - 1;
      while (i >= 0 && source[first + i] == source[second + i]) {
        i--;
      }
      return i < 0;
    }
  }
}
