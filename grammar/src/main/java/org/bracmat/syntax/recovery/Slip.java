package org.bracmat.syntax.recovery;

import org.bracmat.syntax.Source;
import org.bracmat.syntax.SyntaxError;

/**
 * A guess at what went wrong in an unbalanced text.
 *
 * @param offset the character that lacks a partner
 * @param gap the place to mend: where the partner belongs, or what has to go
 */
record Slip(Kind kind, int offset, int gap) {
  enum Kind {
    LOST_CLOSE,
    LOST_OPEN,
    SURPLUS_CLOSE,
    SEMICOLON_IN_GROUP,
    LOST_QUOTE,
    LOST_CLOSE_BRACE,
    LOST_OPEN_BRACE,
    SURPLUS_BRACE
  }

  /** Returns the error to report. Its first repair is the one that this guess stands for. */
  SyntaxError toError(Source source, MendedText foundIn) {
    int at = foundIn.original(offset);
    int mendAt = foundIn.original(gap);
    return switch (kind) {
      case LOST_CLOSE -> SyntaxErrors.unclosedParenthesis(source, at, mendAt);
      case LOST_OPEN -> SyntaxErrors.unopenedParenthesis(source, at, mendAt);
      case SURPLUS_CLOSE -> SyntaxErrors.surplusParenthesis(source, at);
      case SEMICOLON_IN_GROUP -> SyntaxErrors.semicolonInParentheses(source, at, mendAt);
      case LOST_QUOTE -> SyntaxErrors.unclosedQuote(source, at, mendAt);
      case LOST_CLOSE_BRACE -> SyntaxErrors.unclosedComment(source, at, mendAt);
      case LOST_OPEN_BRACE -> SyntaxErrors.unopenedComment(source, at, mendAt);
      case SURPLUS_BRACE -> SyntaxErrors.surplusBrace(source, at);
    };
  }
}
