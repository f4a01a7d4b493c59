package org.bracmat.lsp.format;

import java.util.List;

/** Replaces the chars from {@code start} up to {@code end} of a source. */
public record Edit(int start, int end, String replacement) {
  /** A stretch of a text after edits that lie within it, in order and without overlap. */
  static String apply(List<Edit> edits, String text, int from, int to) {
    var result = new StringBuilder(to - from);
    int copied = from;
    for (Edit edit : edits) {
      result.append(text, copied, edit.start).append(edit.replacement);
      copied = edit.end;
    }
    return result.append(text, copied, to).toString();
  }
}
