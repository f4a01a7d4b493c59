package org.bracmat.cli.prompt;

import static org.jline.utils.AttributedStyle.BLUE;
import static org.jline.utils.AttributedStyle.CYAN;
import static org.jline.utils.AttributedStyle.DEFAULT;
import static org.jline.utils.AttributedStyle.GREEN;
import static org.jline.utils.AttributedStyle.MAGENTA;
import static org.jline.utils.AttributedStyle.RED;

import java.util.Arrays;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Comment;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Group;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Statement;
import org.bracmat.syntax.SyntaxError;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.Word;
import org.bracmat.syntax.parse.DocumentParser;
import org.bracmat.term.Numeral;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Colours the line by its syntax tree, and marks the pair of parentheses at the cursor. */
final class Colours extends DefaultHighlighter {
  private final boolean enabled;

  Colours(boolean enabled) {
    this.enabled = enabled;
  }

  @Override
  public AttributedString highlight(LineReader editor, String text) {
    boolean editorMarksText =
        editor.getSearchTerm() != null || editor.getRegionActive() != LineReader.RegionType.NONE;
    boolean hasControls = text.chars().anyMatch(c -> c < ' ' && c != '\n' && c != '\t');
    return !enabled || editorMarksText || hasControls
        ? super.highlight(editor, text)
        : paint(text, editor.getBuffer().upToCursor().length());
  }

  static AttributedString paint(String text, int cursor) {
    var canvas = new Canvas(text, cursor);
    SyntaxTree tree = DocumentParser.parse(Source.ofText("", text));
    for (Statement statement : tree.statements()) {
      canvas.paint(statement.expression());
    }
    for (Comment comment : tree.comments()) {
      canvas.fill(comment.start(), comment.end(), DEFAULT.faint());
    }
    for (SyntaxError error : tree.errors()) {
      if (error.kind() == SyntaxError.Kind.UNMATCHED_PARENTHESIS
          || error.kind() == SyntaxError.Kind.UNMATCHED_BRACE) {
        canvas.fill(error.span().start(), error.span().end(), DEFAULT.foreground(RED).bold());
      }
    }
    return canvas.result();
  }

  private static final class Canvas {
    private final String text;
    private final int cursor;
    private final AttributedStyle[] styles;
    private boolean pairMarked;

    Canvas(String text, int cursor) {
      this.text = text;
      this.cursor = cursor;
      this.styles = new AttributedStyle[text.length()];
      Arrays.fill(styles, DEFAULT);
    }

    void paint(Expression expression) {
      expression.children().forEach(this::paint);
      if (expression instanceof Word word) {
        paintWord(word);
      } else if (expression instanceof Group group) {
        paintGroup(group);
      } else if (expression instanceof Chain chain) {
        paintCalledNames(chain);
      }
    }

    void fill(int start, int end, AttributedStyle style) {
      Arrays.fill(styles, start, end, style);
    }

    AttributedString result() {
      var result = new AttributedStringBuilder();
      for (int i = 0; i < text.length(); i++) {
        result.style(styles[i]).append(text.charAt(i));
      }
      return result.toAttributedString();
    }

    private void paintWord(Word word) {
      fill(word.start(), word.textStart(), DEFAULT.foreground(MAGENTA));
      if (Numeral.isSpelledBy(word.text(), 0, word.text().length())) {
        fill(word.textStart(), word.end(), DEFAULT.foreground(CYAN));
      } else if (text.startsWith("\"", word.textStart())) {
        fill(word.textStart(), word.end(), DEFAULT.foreground(GREEN));
      }
    }

    private void paintGroup(Group group) {
      fill(group.start(), group.open(), DEFAULT.foreground(MAGENTA));
      boolean atCursor = cursor == group.open() || cursor == group.close() || cursor == group.end();
      if (group.isClosed() && atCursor && !pairMarked) {
        pairMarked = true;
        fill(group.open(), group.open() + 1, DEFAULT.bold().underline());
        fill(group.close(), group.close() + 1, DEFAULT.bold().underline());
      }
    }

    private void paintCalledNames(Chain chain) {
      if (chain.operator().isCall()) {
        for (Expression callee : chain.operands().subList(0, chain.operands().size() - 1)) {
          if (callee instanceof Word name) {
            fill(name.textStart(), name.end(), DEFAULT.foreground(BLUE).bold());
          }
        }
      }
    }
  }
}
