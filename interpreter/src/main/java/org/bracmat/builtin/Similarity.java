package org.bracmat.builtin;

import java.util.Arrays;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.bracmat.text.FoldingReader;
import org.bracmat.text.Unicode;
import org.bracmat.text.Utf8;

/** {@code sim}: the share of two texts that lies in common runs (builtins.md, section 2). */
final class Similarity {
  private final Machine machine;
  private final int[] a;
  private final int[] b;

  private record Run(int inA, int inB, int length) {}

  private Similarity(Machine machine, int[] a, int[] b) {
    this.machine = machine;
    this.a = a;
    this.b = b;
  }

  static Term sim(Machine machine, Node call) {
    if (!(call.right() instanceof Node pair
        && pair.left() instanceof Atom first
        && pair.right() instanceof Atom second)) {
      return call.flipped();
    }
    int[] a = lowerCaseCharacters(first.text());
    int[] b = lowerCaseCharacters(second.text());
    long common = new Similarity(machine, a, b).common(0, a.length, 0, b.length);
    return Atom.quoted(2 * common + "/" + ((long) a.length + b.length));
  }

  private static int[] lowerCaseCharacters(String bytes) {
    int[] characters = new int[bytes.length()];
    int count = 0;
    if (Utf8.isValid(bytes)) {
      for (var reader = new FoldingReader(bytes, 0); reader.hasNext(); count++) {
        characters[count] = reader.next();
      }
    } else {
      for (; count < bytes.length(); count++) {
        characters[count] = Unicode.toLower(bytes.charAt(count));
      }
    }
    return count == characters.length ? characters : Arrays.copyOf(characters, count);
  }

  /** The longest common run of the two ranges, plus what is common on either side of it. */
  private int common(int fromA, int toA, int fromB, int toB) {
    Run run = longestRun(fromA, toA, fromB, toB);
    if (run.length == 0) {
      return 0;
    }
    return run.length
        + common(fromA, run.inA, fromB, run.inB)
        + common(run.inA + run.length, toA, run.inB + run.length, toB);
  }

  /** A run is measured only from its very start, so no pair of characters is compared often. */
  private Run longestRun(int fromA, int toA, int fromB, int toB) {
    var best = new Run(fromA, fromB, 0);
    for (int i = fromA; i + best.length < toA && fromB + best.length < toB; i++) {
      machine.step();
      for (int j = fromB; j + best.length < toB; j++) {
        if (a[i] == b[j] && (i == fromA || j == fromB || a[i - 1] != b[j - 1])) {
          int length = 1;
          while (i + length < toA && j + length < toB && a[i + length] == b[j + length]) {
            length++;
          }
          if (length > best.length) {
            best = new Run(i, j, length);
          }
        }
      }
    }
    return best;
  }
}
