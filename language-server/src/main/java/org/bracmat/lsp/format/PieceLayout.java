package org.bracmat.lsp.format;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.bracmat.lsp.format.Piece.Kind;
import org.bracmat.print.Layout;
import org.bracmat.print.Width;
import org.bracmat.syntax.Group;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Statement;
import org.bracmat.term.Atom;
import org.bracmat.term.Cell;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Lays out one statement as {@code lst$} would, as pieces that know their place in the source. */
final class PieceLayout extends Layout {
  private final SourceTerms terms;
  private final Lines lines;
  private final Region region;

  /** For each atom and each chain in parentheses, how many pieces there are up to its end. */
  private final IdentityHashMap<Term, Integer> piecesThrough = new IdentityHashMap<>();

  private final StringBuilder space = new StringBuilder();
  private List<Piece> pieces = new ArrayList<>();
  private @Nullable Gaps gaps;
  private int column;
  private boolean headsLines;

  PieceLayout(SourceTerms terms, Lines lines, Region region, Width width) {
    super(width);
    this.terms = terms;
    this.lines = lines;
    this.region = region;
  }

  /** The layout without regard to comments. */
  List<Piece> pieces() {
    pieces = new ArrayList<>();
    column = 0;
    if (terms.root() instanceof Cell root
        && root.prefixes() == 0
        && root.left() instanceof Atom name) {
      definition(root, name);
    } else {
      write(terms.root());
    }
    if (region.statement().terminated()) {
      add(Kind.SEMICOLON, ";", region.end() - 1, region.end());
    } else {
      add(Kind.END_OF_TEXT, "", region.end(), region.end());
    }
    return pieces;
  }

  /** The same pieces again, with each chain broken in which a comment ends a line. */
  List<Piece> piecesAround(Gaps gaps) {
    this.gaps = gaps;
    return pieces();
  }

  /** As {@code lst$} writes it to a file, or to the screen if the source has it in parentheses. */
  private void definition(Node root, Atom name) {
    boolean fits = !(root.right() instanceof Node value && super.breaks(value, 0));
    boolean oneLine = fits && isWrittenOnOneLine();
    boolean parenthesized = !oneLine && terms.link(root).group() != null;
    if (parenthesized) {
      open(root);
    }
    atom(name);
    operator(root, Kind.DEFINES);
    if (!oneLine) {
      newLine(0);
    }
    write(root.right());
    if (parenthesized) {
      newLine(0);
      close(root);
    }
  }

  /** Line ends inside a string do not count: formatting can turn {@code \n} into one. */
  private boolean isWrittenOnOneLine() {
    Statement statement = region.statement();
    int from = statement.start();
    for (SourceTerms.Leaf leaf : terms.leaves()) {
      if (leaf.start() < leaf.end()) {
        if (lines.endsInARow(from, leaf.start()) > 0) {
          return false;
        }
        from = leaf.end();
      }
    }
    int end = statement.terminated() ? statement.end() : Syntax.writtenEnd(statement.expression());
    return lines.endsInARow(from, end) == 0;
  }

  @Override
  protected boolean breaks(Node chain, int depth) {
    boolean breaks =
        super.breaks(chain, depth)
            || (gaps != null && gaps.endLineBetween(pieces.size(), lastPieceOf(chain)));
    headsLines |= breaks;
    return breaks;
  }

  private int lastPieceOf(Node chain) {
    Term last = chain;
    Integer count = piecesThrough.get(last);
    while (count == null) {
      last = ((Node) last).right();
      count = piecesThrough.get(last);
    }
    return count - 1;
  }

  @Override
  protected void atom(Atom atom) {
    leaf(atom, terms.leaf(atom).spelling());
  }

  @Override
  protected void visibleNil(Atom nil) {
    leaf(nil, "()");
  }

  private void leaf(Atom atom, String text) {
    SourceTerms.Leaf leaf = terms.leaf(atom);
    if (!text.isEmpty()) {
      add(Kind.ATOM, text, leaf.start(), leaf.end());
    }
    piecesThrough.put(atom, pieces.size());
  }

  @Override
  protected void open(Node chain) {
    SourceTerms.Link link = terms.link(chain);
    Group group = link.group();
    int start = group != null ? group.start() : link.chain().operands().get(link.index()).start();
    add(Kind.OPEN, link.brackets().opening(), start, group != null ? group.open() + 1 : start);
  }

  @Override
  protected void close(Node chain) {
    SourceTerms.Link link = terms.link(chain);
    Group group = link.group();
    int end = Syntax.writtenEnd(group != null ? group : link.chain());
    add(Kind.CLOSE, link.brackets().closing(), group != null ? group.close() : end, end);
    piecesThrough.put(chain, pieces.size());
  }

  @Override
  protected void operator(Node link) {
    if (link.is(Operator.BLANK)) {
      spaces(1);
    } else {
      operator(link, Kind.OPERATOR);
    }
  }

  private void operator(Node node, Kind kind) {
    SourceTerms.Link link = terms.link(node);
    int start = link.chain().operatorStart(link.index());
    add(kind, node.operator().symbol(), start, link.chain().operatorEnd(link.index()));
  }

  @Override
  protected void spaces(int count) {
    space.append(" ".repeat(count));
    column += count;
  }

  @Override
  protected void newLine(int margin) {
    space.append('\n');
    column = 0;
    spaces(margin);
  }

  private void add(Kind kind, String text, int start, int end) {
    pieces.add(new Piece(kind, text, start, end, space.toString(), column, headsLines));
    space.setLength(0);
    column += text.length();
    headsLines = false;
  }
}
