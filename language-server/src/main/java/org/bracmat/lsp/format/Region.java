package org.bracmat.lsp.format;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.syntax.Comment;
import org.bracmat.syntax.Statement;
import org.bracmat.syntax.SyntaxTree;

/**
 * What is formatted and checked as one: a statement with the space and the comments before it. The
 * last statement also has those after it.
 */
record Region(Statement statement, int start, int end, List<Comment> comments) {
  /** The regions without a syntax error. */
  static List<Region> soundOnes(SyntaxTree tree) {
    String text = tree.source().text();
    List<Comment> comments = tree.comments();
    var regions = new ArrayList<Region>();
    int start = tree.source().codeStart();
    boolean startIsKnown = true;
    int next = 0;
    for (Statement statement : tree.statements()) {
      int end = statement.terminated() ? statement.end() : text.length();
      int first = next;
      while (next < comments.size() && comments.get(next).start() < end) {
        next++;
      }
      if (startIsKnown && !statement.broken()) {
        regions.add(new Region(statement, start, end, comments.subList(first, next)));
      }
      // The end of a broken statement can be a guess.
      startIsKnown = text.startsWith(";", end - 1);
      start = end;
    }
    return regions;
  }
}
