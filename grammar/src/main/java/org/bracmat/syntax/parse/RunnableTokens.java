package org.bracmat.syntax.parse;

import static org.bracmat.syntax.antlr.BracmatLexer.CLOSE;
import static org.bracmat.syntax.antlr.BracmatLexer.OPEN;

import org.antlr.v4.runtime.Token;
import org.bracmat.syntax.scan.Scanner;
import org.bracmat.syntax.scan.WordToken;
import org.jspecify.annotations.Nullable;

/**
 * A statement's tokens for running it. Juxtaposition is misread exactly as the original misreads
 * it, since programs that work there may depend on that (docs/spec/syntax.md, section 7).
 */
final class RunnableTokens extends StatementTokens {
  private int malformedBytes;
  private int closesDue;
  private int closesAt;
  private boolean afterOpen;
  private boolean spaced;

  RunnableTokens(Scanner scanner) {
    super(scanner);
  }

  /** Returns how many bytes were taken for a {@code )} because they directly followed one. */
  int malformedBytes() {
    return malformedBytes;
  }

  @Override
  Token scan() {
    if (closesDue > 0) {
      closesDue--;
      malformedBytes++;
      return token(CLOSE, closesAt, closesAt);
    }
    Token token = scanner.next();
    // A `(` swallows the white space after it, even one that opens no group.
    spaced = scanner.spaced() && !afterOpen;
    afterOpen = token.getType() == OPEN;
    return token;
  }

  @Override
  boolean spaced() {
    return spaced;
  }

  @Override
  @Nullable Token juxtaposed(Token left, Token right) {
    closesDue = right instanceof WordToken word ? weight(word) : 1;
    closesAt = Scanner.end(right);
    return null;
  }

  /** Ends the tree. Unless the text itself has a {@code )} too many, the rest is dropped. */
  @Override
  void unmatched(Token close) {
    Token token = close;
    while (scanner.parentheses() >= 0 && !Scanner.endsStatement(token)) {
      token = scanner.next();
    }
    terminateAt(token);
  }

  /** Counts the bytes of a word, those from 128 up twice. */
  private static int weight(WordToken word) {
    String text = word.getText();
    int weight = word.runLength();
    for (int i = 0; i < text.length(); i++) {
      weight += text.charAt(i) < 128 ? 1 : 2;
    }
    return weight;
  }
}
