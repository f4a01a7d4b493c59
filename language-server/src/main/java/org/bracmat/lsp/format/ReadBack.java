package org.bracmat.lsp.format;

import java.util.List;
import org.bracmat.read.ProgramReader;
import org.bracmat.syntax.Comment;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.parse.DocumentParser;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** The formatter's check on itself, with the reader that runs programs. */
final class ReadBack {
  private ReadBack() {}

  /** Whether a region has the same tree and the same comments after these edits. */
  static boolean isFaithful(Source source, Region region, List<Edit> edits) {
    // Only at the top of the text does a #! line or a byte order mark mean something.
    String lead =
        region.start() == source.codeStart() ? source.text().substring(0, region.start()) : " ";
    Source edited =
        Source.ofText(
            source.name(), lead + Edit.apply(edits, source.text(), region.start(), region.end()));
    SyntaxTree tree = DocumentParser.parse(edited);
    return tree.errors().isEmpty()
        && edited.codeStart() <= lead.length()
        && tree.statements().size() == (region.statement().terminated() ? 2 : 1)
        && texts(edited, tree.comments()).equals(texts(source, region.comments()))
        && identical(read(edited, lead.length()), read(source, region.start()));
  }

  private static List<String> texts(Source source, List<Comment> comments) {
    return comments.stream().map(c -> source.text().substring(c.start(), c.end())).toList();
  }

  private static Term read(Source source, int start) {
    return new ProgramReader(source, start, /* withSpans= */ false).next().tree();
  }

  /** Prefixes count, and so do the marks that do not show. */
  static boolean identical(Term first, Term second) {
    Term a = first;
    Term b = second;
    while (a instanceof Node x && b instanceof Node y) {
      if (x.flags() != y.flags() || !x.is(y.operator()) || !identical(x.left(), y.left())) {
        return false;
      }
      a = x.right();
      b = y.right();
    }
    return a.getClass() == b.getClass()
        && a.flags() == b.flags()
        && Atom.sameText((Atom) a, (Atom) b);
  }
}
