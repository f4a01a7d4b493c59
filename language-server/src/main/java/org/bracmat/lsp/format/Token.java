package org.bracmat.lsp.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Group;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Statement;
import org.bracmat.syntax.Word;
import org.jspecify.annotations.Nullable;

/** Something that is written in a statement, other than white space and comments. */
record Token(Kind kind, int start, int end, @Nullable Operator operator) {
  enum Kind {
    WORD,

    /** Those before a {@code (}. */
    PREFIXES,
    OPEN,
    CLOSE,
    OPERATOR
  }

  /** In the order of the text, and without what a repair of a broken statement would insert. */
  static List<Token> of(Statement statement) {
    var tokens = new ArrayList<Token>();
    for (Expression expression : Syntax.descendants(statement.expression())) {
      if (expression instanceof Word word) {
        tokens.add(new Token(Kind.WORD, word.start(), word.end(), null));
      } else if (expression instanceof Group group) {
        tokens.add(new Token(Kind.PREFIXES, group.start(), group.open(), null));
        int openEnd = Math.min(group.open() + 1, group.inner().start());
        tokens.add(new Token(Kind.OPEN, group.open(), openEnd, null));
        tokens.add(new Token(Kind.CLOSE, group.close(), group.end(), null));
      } else if (expression instanceof Chain chain && chain.operator() != Operator.BLANK) {
        for (int i = 0; i < chain.operands().size() - 1; i++) {
          tokens.add(
              new Token(
                  Kind.OPERATOR, chain.operatorStart(i), chain.operatorEnd(i), chain.operator()));
        }
      }
    }
    tokens.removeIf(token -> token.start >= token.end);
    tokens.sort(Comparator.comparingInt(Token::start));
    return tokens;
  }
}
