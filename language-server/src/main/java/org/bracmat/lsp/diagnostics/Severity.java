package org.bracmat.lsp.diagnostics;

import java.util.Locale;

/** How much a {@link Problem} matters. */
public enum Severity {
  /** The text cannot be read, or is misread. */
  ERROR,
  /** The program very likely does not do what was meant. */
  WARNING,
  /** The program may well be right. */
  HINT;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
