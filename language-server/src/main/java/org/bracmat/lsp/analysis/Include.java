package org.bracmat.lsp.analysis;

import org.bracmat.syntax.Word;

/**
 * A {@code get$} of a file whose name is written out.
 *
 * @param runsCode whether the file is read as a program, and not as text, markup or JSON
 */
public record Include(Word word, boolean runsCode) {
  public String name() {
    return word.text();
  }
}
