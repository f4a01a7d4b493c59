package org.bracmat.syntax;

import java.util.List;

/**
 * Something wrong with the text of a program.
 *
 * @param span the character to blame, such as the {@code (} that is never closed
 * @param repairs edits that would mend it, the likeliest first
 */
public record SyntaxError(Kind kind, Span span, String message, List<Repair> repairs) {
  /** The kinds of error. Their codes are stable. */
  public enum Kind {
    UNCLOSED_PARENTHESIS("unclosed-parenthesis"),
    UNMATCHED_PARENTHESIS("unmatched-parenthesis"),
    UNCLOSED_QUOTE("unclosed-quote"),
    UNCLOSED_COMMENT("unclosed-comment"),
    UNMATCHED_BRACE("unmatched-brace"),
    MISSING_OPERATOR("missing-operator"),
    EARLY_END("early-end"),
    NESTING_TOO_DEEP("nesting-too-deep");

    private final String code;

    Kind(String code) {
      this.code = code;
    }

    public String code() {
      return code;
    }
  }

  /** Returns {@code file:line:column: error: message}, the line and a caret, each ending in LF. */
  public String render() {
    return span + ": error: " + message + "\n" + Excerpt.of(span);
  }
}
