package org.bracmat.lsp.format;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.print.Width;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Statement;
import org.bracmat.syntax.SyntaxTree;

/** Formats a source or a part of it. A statement with a syntax error is left as it is. */
public final class Formatter {
  private final SyntaxTree tree;
  private final Source source;
  private final Lines lines;
  private final Widths widths;
  private final List<Edit> edits = new ArrayList<>();
  private final List<Formatting.Refusal> refusals = new ArrayList<>();

  private Formatter(SyntaxTree tree, FormatOptions options) {
    this.tree = tree;
    this.source = tree.source();
    this.lines = new Lines(source.text(), options.trimsLines());
    this.widths = Widths.of(tree, options.width());
  }

  public static Formatting format(SyntaxTree tree, FormatOptions options) {
    return new Formatter(tree, options).between(0, tree.source().text().length());
  }

  /**
   * Formats the lines that a range touches, as they would be in the formatted whole. It goes beyond
   * them only where a parenthesis comes or goes whose partner lies outside.
   */
  public static Formatting formatRange(SyntaxTree tree, FormatOptions options, int start, int end) {
    Source source = tree.source();
    int from = source.lineStart(source.line(start));
    int to = source.lineEnd(source.line(Math.max(start, end - 1)));
    return new Formatter(tree, options).between(from, to);
  }

  private Formatting between(int from, int to) {
    for (Region region : Region.soundOnes(tree)) {
      if (region.start() <= to && region.end() >= from) {
        try {
          format(region, from, to);
        } catch (SourceTerms.TooDeep e) {
          refuse(region, "it nests more than " + SourceTerms.MAX_DEPTH + " levels deep");
        }
      }
    }
    return new Formatting(List.copyOf(edits), List.copyOf(refusals));
  }

  private void format(Region region, int from, int to) {
    List<Edit> all = layOut(region);
    List<Edit> chosen = within(all, from, to);
    List<Expression> around = tree.pathTo(from);
    int level = around.size();
    while (!chosen.isEmpty() && !ReadBack.isFaithful(source, region, chosen)) {
      if (chosen.size() == all.size()) {
        refuse(region, "its layout would not read back as the same code");
        return;
      }
      int before = chosen.size();
      while (chosen.size() == before) {
        Expression outer = --level >= 0 ? around.get(level) : null;
        chosen =
            outer == null
                ? all
                : within(all, Math.min(from, outer.start()), Math.max(to, outer.end()));
      }
    }
    edits.addAll(chosen);
  }

  private List<Edit> layOut(Region region) {
    Width width = widths.of(region.statement());
    var terms = new SourceTerms(region, new Spelling(source, lines, width));
    var layout = new PieceLayout(terms, lines, region, width);
    List<Piece> pieces = layout.pieces();
    Gaps gaps = new Gaps(lines, region, pieces, terms.commentsOutsideWords());
    if (gaps.endLines()) {
      pieces = layout.piecesAround(gaps);
    }
    return new Renderer(source, lines, region).render(pieces, gaps);
  }

  private static List<Edit> within(List<Edit> edits, int from, int to) {
    return edits.stream().filter(edit -> edit.end() >= from && edit.start() <= to).toList();
  }

  private void refuse(Region region, String reason) {
    Statement statement = region.statement();
    refusals.add(new Formatting.Refusal(source.span(statement.start(), statement.end()), reason));
  }
}
