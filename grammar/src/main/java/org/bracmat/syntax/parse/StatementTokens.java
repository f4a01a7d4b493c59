package org.bracmat.syntax.parse;

import static org.bracmat.syntax.antlr.BracmatLexer.BLANK;
import static org.bracmat.syntax.antlr.BracmatLexer.CLOSE;
import static org.bracmat.syntax.antlr.BracmatLexer.END;
import static org.bracmat.syntax.antlr.BracmatLexer.OPEN;
import static org.bracmat.syntax.antlr.BracmatLexer.PREFIX_RUN;
import static org.bracmat.syntax.antlr.BracmatLexer.SEMICOLON;
import static org.bracmat.syntax.antlr.BracmatLexer.WORD;

import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.scan.Scanner;
import org.bracmat.syntax.scan.WordToken;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of one statement, as the parser wants them: with blank operators, with balanced
 * parentheses, and ending in EOF. The parser therefore never meets an error.
 *
 * <p>Subclasses say what becomes of text that is outside the grammar.
 */
abstract class StatementTokens extends ForwardTokenStream {
  final Scanner scanner;

  private @Nullable Token held;
  private @Nullable Token terminator;
  private int groups;
  private int tooDeepAt = -1;

  StatementTokens(Scanner scanner) {
    this.scanner = scanner;
  }

  /**
   * Deals with an operand that directly follows another.
   *
   * @return the token that the parser gets instead, or null for none
   */
  abstract @Nullable Token juxtaposed(Token left, Token right);

  /** Deals with a {@code )} that finds no group open. The parser does not get it. */
  abstract void unmatched(Token close);

  @Override
  final Token fetch() {
    Token token = null;
    while (token == null) {
      token = terminator != null ? closingToken(terminator) : admit();
    }
    if (token.getType() == OPEN) {
      groups++;
    } else if (token.getType() == CLOSE) {
      groups--;
    }
    return token;
  }

  /** Returns the token that ended the statement, once the parser is done. */
  final Token terminator() {
    if (terminator == null) {
      throw new IllegalStateException("the statement has not been read");
    }
    return terminator;
  }

  /** Returns the offset of the first {@code (} beyond the nesting limit, or -1. */
  final int tooDeepAt() {
    return tooDeepAt;
  }

  /** Keeps a token to be looked at again, after the one that is given out now. */
  final void hold(Token token) {
    held = token;
  }

  final void terminateAt(Token token) {
    terminator = token;
  }

  /** Returns the next token from the scanner. */
  Token scan() {
    return scanner.next();
  }

  /** Tells whether white space came before the latest token. */
  boolean spaced() {
    return scanner.spaced();
  }

  static Token token(int type, int start, int end) {
    CommonToken token = new CommonToken(type);
    token.setStartIndex(start);
    token.setStopIndex(end - 1);
    return token;
  }

  private @Nullable Token admit() {
    Token token = held != null ? held : scan();
    held = null;
    switch (token.getType()) {
      case WORD, PREFIX_RUN, OPEN -> {
        return admitOperand(token);
      }
      case CLOSE -> {
        if (groups > 0) {
          return token;
        }
        unmatched(token);
        return null;
      }
      case SEMICOLON, END -> {
        terminator = token;
        return null;
      }
      default -> {
        return token;
      }
    }
  }

  private @Nullable Token admitOperand(Token token) {
    Token left = previous();
    if (left != null && (left.getType() == WORD || left.getType() == CLOSE)) {
      if (spaced()) {
        held = token;
        return token(BLANK, /* start= */ Scanner.end(left), /* end= */ token.getStartIndex());
      }
      return token instanceof WordToken word && word.isVoid() ? null : juxtaposed(left, token);
    }
    return groups == SyntaxTree.MAX_NESTING && token.getType() != WORD ? skipGroup(token) : token;
  }

  /** Passes over a group that is nested too deeply, and gives the empty word in its place. */
  private Token skipGroup(Token first) {
    if (tooDeepAt < 0) {
      tooDeepAt = first.getStartIndex();
    }
    int outside = scanner.parentheses() - (first.getType() == OPEN ? 1 : 0);
    Token last = first;
    do {
      Token next = scan();
      if (Scanner.endsStatement(next)) {
        held = next;
        break;
      }
      last = next;
    } while (scanner.parentheses() > outside);
    WordToken nothing = new WordToken(first.getStartIndex());
    nothing.setStopIndex(last.getStopIndex());
    return nothing;
  }

  private Token closingToken(Token terminator) {
    Token last = previous();
    int offset = last == null ? terminator.getStartIndex() : Scanner.end(last);
    return token(groups > 0 ? CLOSE : Token.EOF, offset, offset);
  }
}
