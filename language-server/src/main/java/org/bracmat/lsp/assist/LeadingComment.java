package org.bracmat.lsp.assist;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Comment;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.Word;

/**
 * Finds what the author says about a definition. That is a comment in braces before it or right
 * after its {@code =}; or, since {@code lst$} drops those, a string before it or first in its body.
 */
final class LeadingComment {
  private static final int MOST_LINES = 30;
  private static final int MOST_CHARS = 2000;

  /** What may stand between a comment and a name, or before a comment that has its own line. */
  private static final String FILLER = "(&,.= \t\r\n";

  private final Definition definition;
  private final SyntaxTree tree;
  private final String text;

  private LeadingComment(Definition definition) {
    this.definition = definition;
    this.tree = definition.file().tree();
    this.text = tree.source().text();
  }

  /** Returns its text, which is empty if there is none. */
  static String of(Definition definition) {
    LeadingComment search = new LeadingComment(definition);
    return search
        .bracesBefore()
        .or(search::bracesAfterName)
        .or(search::stringInBody)
        .or(search::stringBefore)
        .map(LeadingComment::tidy)
        .orElse("");
  }

  private Optional<String> bracesBefore() {
    Deque<String> lines = new ArrayDeque<>();
    int next = definition.start();
    int index = SyntaxTree.lastFrom(tree.comments(), Comment::end, next);
    for (; index >= 0 && lines.size() <= MOST_LINES; index--) {
      Comment comment = tree.comments().get(index);
      int linesApart = line(next) - line(comment.end());
      boolean trailsOtherCode = linesApart > 0 && !startsLine(comment);
      if (linesApart > 1 || trailsOtherCode || !isFiller(comment.end(), next)) {
        break;
      }
      lines.push(inside(comment));
      next = comment.start();
    }
    return lines.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", lines));
  }

  private Optional<String> bracesAfterName() {
    Occurrence name = definition.occurrence();
    if (name == null) {
      return Optional.empty();
    }
    int index = SyntaxTree.lastFrom(tree.comments(), Comment::end, name.end()) + 1;
    return tree.comments().subList(index, tree.comments().size()).stream()
        .findFirst()
        .filter(comment -> comment.start() >= name.end() && comment.start() < definition.end())
        .filter(comment -> isFiller(name.end(), comment.start()))
        .map(this::inside);
  }

  private Optional<String> stringInBody() {
    Expression first = Shapes.bare(definition.body());
    while (first instanceof Chain chain) {
      boolean ofClass = definition.kind() == Definition.Kind.CLASS;
      if ((chain.operator() == Operator.AND || ofClass) && isRemark(chain.first())) {
        return Optional.of(((Word) chain.first()).text());
      }
      if (chain.operator() != Operator.OR && chain.operator() != Operator.AND) {
        break;
      }
      first = Shapes.bare(chain.first());
    }
    return Optional.empty();
  }

  private Optional<String> stringBefore() {
    List<Expression> path = tree.pathTo(definition.start());
    for (int i = path.size() - 1; i >= 0; i--) {
      if (path.get(i) instanceof Chain chain && chain.operatorEnd(0) <= definition.start()) {
        int index = SyntaxTree.lastFrom(chain.operands(), Expression::start, definition.start());
        Expression before = chain.operands().get(index - 1);
        boolean inRow = chain.operator() == Operator.AND || Shapes.isSeparator(chain.operator());
        // The string that opens a body is about the function around this one.
        boolean opensBody = index == 1 && chain.operator() == Operator.AND && opensBody(before);
        return inRow && !opensBody && isRemark(before) && isFiller(before.end(), definition.start())
            ? Optional.of(((Word) before).text())
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private boolean opensBody(Expression expression) {
    Definition parent = definition.parent();
    return parent != null && isFiller(parent.body().start(), expression.start());
  }

  private boolean isRemark(Expression expression) {
    return expression instanceof Word word
        && word.prefixes() == 0
        && text.startsWith("\"", word.start())
        && !word.text().isBlank();
  }

  private boolean startsLine(Comment comment) {
    return isFiller(tree.source().lineStart(line(comment.start())), comment.start());
  }

  private boolean isFiller(int from, int to) {
    return IntStream.range(from, to).allMatch(i -> FILLER.indexOf(text.charAt(i)) >= 0);
  }

  private int line(int offset) {
    return tree.source().line(offset);
  }

  private String inside(Comment comment) {
    int end = text.charAt(comment.end() - 1) == '}' ? comment.end() - 1 : comment.end();
    return text.substring(comment.start() + 1, Math.min(end, comment.start() + 2 * MOST_CHARS));
  }

  /** The first line follows the brace or the quote, so only the others have a margin to remove. */
  private static String tidy(String comment) {
    List<String> lines = Spelling.cut(comment, MOST_CHARS).stripTrailing().lines().toList();
    if (lines.isEmpty()) {
      return "";
    }
    String others = String.join("\n", lines.subList(1, Math.min(lines.size(), MOST_LINES)));
    String all = (lines.get(0).strip() + "\n" + others.stripTrailing().stripIndent()).strip();
    return lines.size() > MOST_LINES ? all + "\n" + Spelling.CUT : all;
  }
}
