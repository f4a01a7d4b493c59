package org.bracmat.lsp.navigation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Statement;
import org.bracmat.syntax.SyntaxTree;

/** Lines that an editor can hide, all but the first. They are counted from 1. */
public record Fold(int firstLine, int lastLine, boolean comment) {

  /** Returns the folds of statements, parentheses, strings and comments: one at most for a line. */
  public static List<Fold> in(SyntaxTree tree) {
    Map<Integer, Fold> folds = new TreeMap<>();
    Source source = tree.source();
    for (Statement statement : tree.statements()) {
      add(source, statement.start(), statement.end(), false, folds);
      addWithin(source, statement.expression(), folds);
    }
    tree.comments().forEach(comment -> add(source, comment.start(), comment.end(), true, folds));
    return List.copyOf(folds.values());
  }

  private static void addWithin(Source source, Expression expression, Map<Integer, Fold> folds) {
    if (source.line(expression.start()) == source.line(expression.end())) {
      return;
    }
    if (!(expression instanceof Chain)) {
      add(source, expression.start(), expression.end(), false, folds);
    }
    expression.children().forEach(child -> addWithin(source, child, folds));
  }

  private static void add(
      Source source, int start, int end, boolean comment, Map<Integer, Fold> folds) {
    int first = source.line(start);
    int last = source.line(end);
    // A last line that goes on with other code, as in `) (next`, must stay in sight.
    int lineEnd = Math.max(end, source.lineEnd(last));
    if (source
        .text()
        .substring(end, lineEnd)
        .chars()
        .anyMatch(c -> c > ' ' && c != ')' && c != ';')) {
      last--;
    }
    if (last > first) {
      folds.putIfAbsent(first, new Fold(first, last, comment));
    }
  }
}
