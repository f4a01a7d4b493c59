package org.bracmat.lsp.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.bracmat.print.Layout;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Statement;
import org.bracmat.syntax.SyntaxTree;
import org.jspecify.annotations.Nullable;

/**
 * Indents one line while it is being typed, in the manner of {@code lst$}: an operator or a {@code
 * )} hangs under its {@code (} or under its like above, and an operand stands two columns further.
 *
 * <p>Only the tokens before the line count. Code in the making is seldom balanced, and a tree that
 * was mended by its layout would only confirm the indentation that the line happens to have.
 */
public final class Indentation {
  /** An open parenthesis, or else an operator that starts a line: what later lines align with. */
  private record Anchor(int offset, @Nullable Operator operator) {}

  private final Source source;
  private final Lines lines;
  private final Deque<Anchor> anchors = new ArrayDeque<>();
  private boolean inStatement;
  private boolean afterOperand;

  private Indentation(Source source) {
    this.source = source;
    this.lines = new Lines(source.text(), /* trims= */ false);
  }

  /**
   * The edit that indents the line of an offset; none if it is right, or in a string or comment.
   */
  public static Optional<Edit> ofLineAt(SyntaxTree tree, int offset) {
    Source source = tree.source();
    int start = source.lineStart(source.line(offset));
    int first = start;
    while (first < source.text().length() && Lines.isBlank(source.text().charAt(first))) {
      first++;
    }
    if (start < source.codeStart()
        || tree.comments().stream().anyMatch(c -> c.start() < start && start < c.end())) {
      return Optional.empty();
    }
    var indentation = new Indentation(source);
    Token leader = null;
    for (Token token : Token.of(statementAt(tree, first))) {
      if (token.start() >= first) {
        leader = token.start() == first ? token : null;
        break;
      }
      if (token.end() > start) {
        return Optional.empty();
      }
      indentation.pass(token);
    }
    String blanks = " ".repeat(indentation.columnFor(leader));
    return blanks.equals(source.text().substring(start, first))
        ? Optional.empty()
        : Optional.of(new Edit(start, first, blanks));
  }

  private static Statement statementAt(SyntaxTree tree, int offset) {
    return tree.statements().stream()
        .filter(statement -> !statement.terminated() || offset < statement.end())
        .findFirst()
        .orElseThrow();
  }

  private void pass(Token token) {
    endChains(token);
    if (token.kind() == Token.Kind.OPEN || (token.operator() != null && startsLine(token))) {
      anchors.push(new Anchor(token.start(), token.operator()));
    } else if (token.kind() == Token.Kind.CLOSE) {
      anchors.poll();
    }
    inStatement = true;
    afterOperand = token.kind() == Token.Kind.WORD || token.kind() == Token.Kind.CLOSE;
  }

  /** A {@code )} ends all chains inside it, and an operator those that bind tighter. */
  private void endChains(Token token) {
    Operator next = token.operator();
    if (next == null && token.kind() != Token.Kind.CLOSE) {
      return;
    }
    while (!anchors.isEmpty()) {
      Operator above = anchors.peek().operator;
      if (above == null || (next != null && above.rank() <= next.rank())) {
        return;
      }
      anchors.pop();
    }
  }

  /** The leader is the line's first token, if it has one. */
  private int columnFor(@Nullable Token leader) {
    if (!inStatement) {
      return 0;
    }
    if (leader == null) {
      return afterOperand ? anchorColumn() : anchorColumn() + Layout.INDENT;
    }
    endChains(leader);
    Operator above = anchors.isEmpty() ? null : anchors.peek().operator;
    boolean aligns =
        switch (leader.kind()) {
          case CLOSE -> true;
          case OPERATOR -> above == null || above == leader.operator();
          case WORD, PREFIXES, OPEN -> false;
        };
    return aligns ? anchorColumn() : anchorColumn() + Layout.INDENT;
  }

  private int anchorColumn() {
    return anchors.isEmpty() ? 0 : source.column(anchors.peek().offset) - 1;
  }

  private boolean startsLine(Token token) {
    int before = token.start() - lines.blanksBefore(token.start()).length();
    return before == 0 || lines.endsInARow(before - 1, before) > 0;
  }
}
