package org.bracmat.lsp.assist;

import java.util.EnumSet;
import java.util.Set;
import org.bracmat.print.Quoting;
import org.bracmat.print.Width;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Group;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Word;
import org.bracmat.text.Utf8;

/** Writes an expression on one line, in a time that depends on the limit and not on its size. */
final class Spelling {
  static final String CUT = "…";

  /** How a row of these groups makes no difference worth showing. */
  private static final Set<Operator> ASSOCIATIVE =
      EnumSet.of(
          Operator.COMMA, Operator.OR, Operator.AND, Operator.BLANK, Operator.PLUS, Operator.TIMES);

  private enum Style {
    AS_WRITTEN,
    /** With the parentheses that rank and right-grouping imply. */
    GROUPED,
    /** A pattern without the code after its {@code &}s. */
    SHAPE
  }

  private final StringBuilder line = new StringBuilder();
  private final Source source;
  private final int limit;

  private Spelling(Source source, int limit) {
    this.source = source;
    this.limit = limit;
  }

  /** Returns at most {@code limit} chars, followed by {@link #CUT} if there are more. */
  static String of(Expression expression, Source source, int limit) {
    return new Spelling(source, limit).write(expression, Style.AS_WRITTEN).finish();
  }

  static String grouped(Expression expression, Source source, int limit) {
    return new Spelling(source, limit).write(expression, Style.GROUPED).finish();
  }

  static String shape(Expression pattern, Source source, int limit) {
    return new Spelling(source, limit).write(pattern, Style.SHAPE).finish();
  }

  /** Returns a name as it must be written. */
  static String name(String text) {
    return Utf8.decode(Quoting.spell(Utf8.encode(text), Width.FLAT));
  }

  static String cut(String text, int limit) {
    if (text.length() <= limit) {
      return text;
    }
    boolean splitsCharacter = Character.isLowSurrogate(text.charAt(limit));
    return text.substring(0, splitsCharacter ? limit - 1 : limit) + CUT;
  }

  private Spelling write(Expression expression, Style style) {
    if (isFull()) {
      return this;
    }
    if (expression instanceof Word word) {
      copy(word.start(), word.end());
    } else if (expression instanceof Group group) {
      copy(group.start(), group.open());
      parenthesise(group.inner(), style == Style.GROUPED ? Style.AS_WRITTEN : style);
    } else {
      chain((Chain) expression, style);
    }
    return this;
  }

  private void chain(Chain chain, Style style) {
    if (style == Style.SHAPE && chain.operator() == Operator.AND) {
      write(chain.first(), style);
      return;
    }
    operand(chain.first(), style);
    line.append(chain.operator().symbol());
    if (chain.operands().size() > 2 && ASSOCIATIVE.contains(chain.operator())) {
      write(chain.rest(), style);
    } else {
      operand(chain.rest(), style);
    }
  }

  private void operand(Expression operand, Style style) {
    if (style == Style.GROUPED && operand instanceof Chain) {
      parenthesise(operand, style);
    } else {
      write(operand, style);
    }
  }

  private void parenthesise(Expression inner, Style style) {
    line.append('(');
    write(inner, style);
    line.append(')');
  }

  private void copy(int start, int end) {
    String text = source.text().substring(start, Math.min(end, start + limit + 1));
    line.append(text.replace("\r", "\\r").replace("\n", "\\n"));
  }

  private boolean isFull() {
    return line.length() > limit;
  }

  private String finish() {
    return cut(line.toString(), limit);
  }
}
