package org.bracmat.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * A whole source as tools see it: its statements, comments and errors, each in order of position.
 *
 * <p>Every text has a tree. Where the text is broken, the tree is that of the text with the
 * likeliest repairs made, and what a repair would insert has no width.
 *
 * @param statements never empty, as what follows the last {@code ;} is a statement too
 */
public record SyntaxTree(
    Source source, List<Statement> statements, List<Comment> comments, List<SyntaxError> errors) {

  /** How deep parentheses may nest. */
  public static final int MAX_NESTING = 100_000;

  /** A size of thread stack that is enough for reading {@link #MAX_NESTING} levels. */
  public static final long STACK_BYTES = 64L << 20;

  public Span span(Expression expression) {
    return source.span(expression.start(), expression.end());
  }

  /**
   * Returns the expressions that hold or touch an offset, from a statement's root inwards. Of two
   * that meet at the offset, the right one is taken.
   */
  public List<Expression> pathTo(int offset) {
    List<Expression> path = new ArrayList<>();
    int statement = lastFrom(statements, Statement::start, offset);
    List<Expression> level =
        statement < 0 ? List.of() : List.of(statements.get(statement).expression());
    while (true) {
      int index = lastFrom(level, Expression::start, offset);
      if (index < 0 || level.get(index).end() < offset) {
        return path;
      }
      path.add(level.get(index));
      level = level.get(index).children();
    }
  }

  /** Returns the index of the last item that starts at or before an offset, or -1. */
  public static <T> int lastFrom(List<T> items, ToIntFunction<T> start, int offset) {
    int low = 0;
    int high = items.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (start.applyAsInt(items.get(middle)) <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }
}
