package org.bracmat.lsp.navigation;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.syntax.Comment;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Span;
import org.bracmat.syntax.Statement;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.Word;

/** The ever larger stretches that make sense to select around a place. */
public final class Selections {
  /** Editors choke on JSON that nests without end. */
  private static final int MOST = 100;

  private Selections() {}

  /** Returns the stretches from the innermost outwards; each holds the one before it. */
  public static List<Span> around(SyntaxTree tree, int offset) {
    Source source = tree.source();
    List<Span> spans = new ArrayList<>();
    for (Comment comment : tree.comments()) {
      if (comment.start() < offset && offset < comment.end()) {
        spans.add(source.span(comment.start(), comment.end()));
      }
    }
    List<Expression> path = tree.pathTo(offset);
    for (int i = path.size() - 1; i >= 0 && spans.size() < MOST; i--) {
      if (path.get(i) instanceof Word word && word.textStart() <= offset) {
        widen(spans, source.span(word.textStart(), word.end()));
      }
      widen(spans, tree.span(path.get(i)));
    }
    for (Statement statement : tree.statements()) {
      if (statement.start() <= offset && offset < statement.end()) {
        widen(spans, source.span(statement.start(), statement.end()));
      }
    }
    return spans.isEmpty() ? List.of(source.span(offset, offset)) : spans;
  }

  private static void widen(List<Span> spans, Span next) {
    Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
    boolean wider =
        last == null
            || (next.start() <= last.start() && last.end() <= next.end() && !next.equals(last));
    if (wider && next.start() < next.end()) {
      spans.add(next);
    }
  }
}
