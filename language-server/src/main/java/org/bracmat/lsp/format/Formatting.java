package org.bracmat.lsp.format;

import java.util.List;
import org.bracmat.syntax.Span;

/**
 * The outcome of formatting.
 *
 * @param edits in order, without overlap, and as small as they can be
 * @param refusals the statements that were left alone although they have no syntax error
 */
public record Formatting(List<Edit> edits, List<Refusal> refusals) {
  /** A statement that cannot be formatted, and why. */
  public record Refusal(Span statement, String reason) {
    public String message() {
      return "this statement is left as it is, because " + reason;
    }
  }

  /** The formatted text, given the text that was formatted. */
  public String applyTo(String text) {
    return Edit.apply(edits, text, 0, text.length());
  }
}
