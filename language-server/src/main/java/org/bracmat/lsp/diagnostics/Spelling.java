package org.bracmat.lsp.diagnostics;

import org.jspecify.annotations.Nullable;

/** Finds the word that was probably meant. */
final class Spelling {
  private Spelling() {}

  /** Returns the candidate nearest to a word, the first of equals, or null if none is near. */
  static @Nullable String nearest(String word, Iterable<String> candidates) {
    int allowed = word.length() < 3 ? 0 : word.length() < 6 ? 1 : 2;
    return nearest(word, candidates, allowed);
  }

  static @Nullable String nearest(String word, Iterable<String> candidates, int allowedSlips) {
    String best = null;
    int allowed = allowedSlips;
    for (String candidate : candidates) {
      while (allowed >= 0 && !candidate.equals(word) && within(word, 0, candidate, 0, allowed)) {
        best = candidate;
        allowed--;
      }
    }
    return best;
  }

  /** Tells whether so many wrong, missing, extra or swapped letters explain it. Case is free. */
  private static boolean within(String a, int fromA, String b, int fromB, int slips) {
    if (Math.abs((a.length() - fromA) - (b.length() - fromB)) > slips) {
      return false;
    }
    int i = fromA;
    int j = fromB;
    while (same(a, i, b, j)) {
      i++;
      j++;
    }
    if (i >= a.length() || j >= b.length()) {
      return true;
    }
    return slips > 0
        && (within(a, i + 1, b, j + 1, slips - 1)
            || within(a, i + 1, b, j, slips - 1)
            || within(a, i, b, j + 1, slips - 1)
            || (same(a, i, b, j + 1)
                && same(a, i + 1, b, j)
                && within(a, i + 2, b, j + 2, slips - 1)));
  }

  private static boolean same(String a, int i, String b, int j) {
    return i < a.length()
        && j < b.length()
        && Character.toLowerCase(a.charAt(i)) == Character.toLowerCase(b.charAt(j));
  }
}
