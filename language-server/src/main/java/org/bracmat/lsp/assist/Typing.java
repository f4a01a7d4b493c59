package org.bracmat.lsp.assist;

import java.util.List;
import java.util.Optional;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.syntax.Comment;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.Word;

/**
 * What is being typed at the cursor.
 *
 * @param start where the name starts, after any prefixes
 * @param typed the name as far as the cursor
 */
record Typing(int start, String typed, int prefixes) {
  /** Returns nothing in a comment, a string or a number, where there is no name to complete. */
  static Optional<Typing> at(SyntaxTree tree, int offset) {
    if (offset < tree.source().codeStart()
        || (isInComment(tree, offset - 1) && isInComment(tree, offset))) {
      return Optional.empty();
    }
    List<Expression> path = tree.pathTo(offset);
    if (path.isEmpty()
        || !(path.get(path.size() - 1) instanceof Word word)
        || word.start() == offset) {
      return Optional.of(new Typing(offset, "", 0));
    }
    int start = Math.min(word.textStart(), offset);
    String typed = tree.source().text().substring(start, offset);
    return typed.contains("\"") || Shapes.isDigits(typed)
        ? Optional.empty()
        : Optional.of(new Typing(start, typed, word.prefixes()));
  }

  static boolean isInComment(SyntaxTree tree, int offset) {
    int index = SyntaxTree.lastFrom(tree.comments(), Comment::start, offset);
    return index >= 0 && offset < tree.comments().get(index).end();
  }

  /** Steps back over blanks that follow a separator: in unfinished text, the tree ends there. */
  static int anchor(Source source, int offset) {
    int before = beforeBlanks(source, offset);
    return before > 0 && "(,.".indexOf(source.text().charAt(before - 1)) >= 0 ? before : offset;
  }

  static int beforeBlanks(Source source, int offset) {
    int at = offset;
    while (at > 0 && source.text().charAt(at - 1) <= ' ') {
      at--;
    }
    return at;
  }

  boolean wantsVariable() {
    return (prefixes & (Prefixes.LOOKUP | Prefixes.ASSIGN)) != 0;
  }

  /** Tells whether a name has the letters typed, in that order and in any case. */
  boolean fits(String name) {
    int found = 0;
    for (int i = 0; i < name.length() && found < typed.length(); i++) {
      found += name.regionMatches(true, i, typed, found, 1) ? 1 : 0;
    }
    return found == typed.length();
  }

  boolean starts(String name) {
    return name.regionMatches(true, 0, typed, 0, typed.length());
  }
}
