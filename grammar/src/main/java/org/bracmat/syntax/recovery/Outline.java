package org.bracmat.syntax.recovery;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.bracmat.syntax.antlr.BracmatLexer;
import org.bracmat.syntax.scan.Scanner;
import org.bracmat.syntax.scan.WordToken;
import org.jspecify.annotations.Nullable;

/** What the search for a slip needs to know of a text: its delimiters and how they are laid out. */
final class Outline implements Scanner.Client {
  /**
   * A line of code. A line end within quotes starts none, since it says nothing about layout.
   *
   * @param start the offset of the line's first char
   * @param indent the column of its first token, from 0
   * @param previousEnd the offset just after the last token before this line
   */
  record Line(int number, int start, int indent, boolean startsWithOperator, int previousEnd) {
    int firstToken() {
      return start + indent;
    }
  }

  /**
   * A parenthesis.
   *
   * @param padded whether it has white space on its inner side
   */
  record Parenthesis(int offset, boolean opens, boolean padded, Line line) {
    int column() {
      return offset - line.start();
    }

    boolean startsLine() {
      return column() == line.indent();
    }
  }

  /**
   * The parentheses of a statement.
   *
   * @param start the offset of its first token
   * @param end the offset just after its last token, not counting the {@code ;}
   * @param terminator the offset of the {@code ;} or the end of the text
   * @param surplus how many {@code )} find nothing open
   * @param unclosed how many {@code (} are left open
   */
  record Part(
      List<Parenthesis> parentheses,
      int start,
      int end,
      int terminator,
      int surplus,
      int unclosed) {
    boolean isBalanced() {
      return surplus == 0 && unclosed == 0;
    }
  }

  /** A quoted piece or a comment, with its delimiters. */
  record Stretch(int start, int end, boolean closed) {}

  final String text;
  final int start;
  final List<Line> lines = new ArrayList<>();
  final List<Part> statements = new ArrayList<>();
  final List<Stretch> quotedPieces = new ArrayList<>();
  final List<Stretch> comments = new ArrayList<>();
  final List<Integer> strayBraces = new ArrayList<>();

  private int previousEnd;

  Outline(String text, int start) {
    this.text = text;
    this.start = start;
    this.previousEnd = start;
    Scanner scanner = new Scanner(text, start, this);
    boolean more = true;
    while (more) {
      more = addStatement(scanner);
    }
  }

  /** Returns the quoted piece or comment that runs into the end of the text, if there is one. */
  static @Nullable Stretch unclosed(List<Stretch> stretches) {
    Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
    return last == null || last.closed() ? null : last;
  }

  /** Counts the quotes and braces without a partner. */
  int unpairedQuotesAndBraces() {
    return (unclosed(quotedPieces) == null ? 0 : 1)
        + (unclosed(comments) == null ? 0 : 1)
        + strayBraces.size();
  }

  int unpairedParentheses() {
    return statements.stream().mapToInt(part -> part.surplus() + part.unclosed()).sum();
  }

  private boolean addStatement(Scanner scanner) {
    List<Parenthesis> parentheses = new ArrayList<>();
    int surplus = 0;
    int open = 0;
    Token token = scanner.next();
    int first = token.getStartIndex();
    for (; !Scanner.endsStatement(token); token = scanner.next()) {
      Line line = lineOf(token);
      if (isParenthesis(token)) {
        boolean opens = token.getType() == BracmatLexer.OPEN;
        int offset = token.getStartIndex();
        parentheses.add(new Parenthesis(offset, opens, isSpace(offset + (opens ? 1 : -1)), line));
        if (opens) {
          open++;
        } else if (open > 0) {
          open--;
        } else {
          surplus++;
        }
      }
      previousEnd = Scanner.end(token);
    }
    statements.add(new Part(parentheses, first, previousEnd, token.getStartIndex(), surplus, open));
    previousEnd = Scanner.end(token);
    return token.getType() == BracmatLexer.SEMICOLON;
  }

  private Line lineOf(Token token) {
    int offset = token.getStartIndex();
    int lineStart = offset;
    while (lineStart > previousEnd && !isLineEnd(text.charAt(lineStart - 1))) {
      lineStart--;
    }
    if (lineStart > previousEnd || lines.isEmpty()) {
      boolean operator = !(token instanceof WordToken || isParenthesis(token));
      lines.add(new Line(lines.size(), lineStart, offset - lineStart, operator, previousEnd));
    }
    return lines.get(lines.size() - 1);
  }

  private static boolean isParenthesis(Token token) {
    return token.getType() == BracmatLexer.OPEN || token.getType() == BracmatLexer.CLOSE;
  }

  /** Returns the start of the line of text that holds an offset. */
  int lineStart(int offset) {
    int lineStart = offset;
    while (lineStart > start && !isLineEnd(text.charAt(lineStart - 1))) {
      lineStart--;
    }
    return lineStart;
  }

  /** Returns the end of the line of text that holds an offset. */
  int lineEnd(int offset) {
    int end = offset;
    while (end < text.length() && !isLineEnd(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Returns the start of the line after the one that holds an offset, or the end of the text. */
  int nextLineStart(int offset) {
    int end = lineEnd(offset);
    return Math.min(end + (text.startsWith("\r\n", end) ? 2 : 1), text.length());
  }

  /** Tells whether there is only white space from an offset to the end of its line. */
  boolean isBlankFrom(int offset) {
    int end = offset;
    while (isSpace(end) && !isLineEnd(text.charAt(end))) {
      end++;
    }
    return end >= text.length() || isLineEnd(text.charAt(end));
  }

  /** Counts the lines within a stretch that start as code does: indented, with "& " or the like. */
  int codeLines(Stretch stretch) {
    int count = 0;
    int indent = -1;
    for (int i = stretch.start(); i < stretch.end(); i++) {
      char c = text.charAt(i);
      if (isLineEnd(c)) {
        indent = 0;
      } else if (indent >= 0 && c <= ' ') {
        indent++;
      } else {
        count += indent >= 2 && "=.,|&:$'()".indexOf(c) >= 0 && isSpace(i + 1) ? 1 : 0;
        indent = -1;
      }
    }
    return count;
  }

  private boolean isSpace(int offset) {
    return offset >= 0 && offset < text.length() && text.charAt(offset) <= ' ';
  }

  static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  @Override
  public void comment(int start, int end, boolean closed) {
    comments.add(new Stretch(start, end, closed));
  }

  @Override
  public void quotedPiece(int start, int end, boolean closed) {
    quotedPieces.add(new Stretch(start, end, closed));
  }

  @Override
  public void strayBrace(int offset) {
    strayBraces.add(offset);
  }
}
