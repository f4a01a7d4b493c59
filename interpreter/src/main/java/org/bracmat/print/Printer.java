package org.bracmat.print;

import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.CircularTermError;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/**
 * Writes terms as bytes, in linear time. All but {@link #excerpt} throw a {@link CircularTermError}
 * on a term that holds itself.
 */
public final class Printer {
  private static final String ELLIPSIS = "...";

  private Printer() {}

  /** The form that {@code put$} writes. */
  public static String plain(Term term, Width width) {
    return new TextLayout.Plain(width, null).text(term);
  }

  public static void plain(Term term, Width width, Sink sink) {
    new TextLayout.Plain(width, sink).stream(term);
  }

  /** The form that {@code lst$} writes, which reads back. */
  public static String quoted(Term term, Width width) {
    return new TextLayout.Quoted(width, null).text(term);
  }

  public static void quoted(Term term, Width width, Sink sink) {
    new TextLayout.Quoted(width, sink).stream(term);
  }

  /**
   * The flat quoted form, cut off with {@code ...} after at most that many bytes, and never inside
   * a UTF-8 sequence. The time it takes does not grow with the term, which may be circular.
   */
  public static String excerpt(Term term, int limit) {
    var layout = new TextLayout.Excerpt(limit);
    try {
      layout.write(term);
    } catch (CircularTermError endless) {
      return layout.head() + ELLIPSIS;
    }
    return layout.hasEnough() ? layout.head() + ELLIPSIS : layout.head();
  }

  /** The text that {@code str$} makes of an element of a list, which may need parentheses. */
  public static String strAmongOthers(Term term) {
    boolean grouped =
        term instanceof Node node
            && node.operator().rank() < Operator.BLANK.rank()
            && node.prefixes() == 0;
    return grouped ? "(" + str(term) + ")" : str(term);
  }

  /** The text that {@code str$} makes (printing.md, section 7). */
  public static String str(Term term) {
    if (term instanceof Atom atom && atom.prefixes() == 0) {
      return atom.text();
    }
    // Nearly every argument is a list of atoms, which needs no layout.
    var text = new StringBuilder();
    Term rest = term;
    while (rest instanceof Node link && isPlainLink(link)) {
      TextLayout.appendBare(text, (Atom) link.left());
      if (link.right() instanceof Atom last && !last.isNil()) {
        TextLayout.appendBare(text, last);
        return text.toString();
      }
      rest = link.right();
    }
    return new TextLayout.Bare().text(term);
  }

  private static boolean isPlainLink(Node link) {
    return link.is(Operator.BLANK)
        && link.prefixes() == 0
        && link.left() instanceof Atom atom
        && !atom.isNil();
  }
}
