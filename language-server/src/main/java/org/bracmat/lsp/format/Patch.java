package org.bracmat.lsp.format;

import java.util.ArrayList;
import java.util.List;

/**
 * Takes a new text from left to right, and gives the edits that make it from the old one. It is
 * told where each token used to be, so it needs no search for what the two have in common.
 */
final class Patch {
  private final String old;
  private final List<Edit> edits = new ArrayList<>();

  /** The new text since the last token that stayed, which ended at {@link #kept}. */
  private final StringBuilder fresh = new StringBuilder();

  private int kept;

  Patch(String old, int start) {
    this.old = old;
    this.kept = start;
  }

  void write(String text) {
    fresh.append(text);
  }

  /** Writes a token that may stand at this offset in the old text already. */
  void put(String token, int offset) {
    if (!token.isEmpty() && offset >= kept && old.startsWith(token, offset)) {
      replaceUpTo(offset);
      kept = offset + token.length();
    } else {
      write(token);
    }
  }

  List<Edit> finish(int end) {
    replaceUpTo(end);
    return edits;
  }

  private void replaceUpTo(int offset) {
    int common = Math.min(offset - kept, fresh.length());
    int head = 0;
    while (head < common && old.charAt(kept + head) == fresh.charAt(head)) {
      head++;
    }
    if (head < offset - kept || head < fresh.length()) {
      if (head > 0 && startsPair(old.charAt(kept + head - 1))) {
        head--;
      }
      int tail = 0;
      while (head + tail < common
          && old.charAt(offset - 1 - tail) == fresh.charAt(fresh.length() - 1 - tail)) {
        tail++;
      }
      if (tail > 0 && offset - tail > 0 && startsPair(old.charAt(offset - tail - 1))) {
        tail--;
      }
      edits.add(new Edit(kept + head, offset - tail, fresh.substring(head, fresh.length() - tail)));
    }
    fresh.setLength(0);
  }

  /** An editor has no position between CR and LF, or between two surrogates. */
  private static boolean startsPair(char c) {
    return c == '\r' || Character.isHighSurrogate(c);
  }
}
