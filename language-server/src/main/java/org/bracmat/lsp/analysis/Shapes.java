package org.bracmat.lsp.analysis;

import java.util.List;
import java.util.function.Consumer;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Group;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.Word;
import org.bracmat.term.Numeral;
import org.jspecify.annotations.Nullable;

/** Questions about the form of an expression. */
public final class Shapes {
  static final int VARIABLE_PREFIXES = Prefixes.ASSIGN | Prefixes.LOOKUP;

  private Shapes() {}

  /** Strips the parentheses that have no prefixes. */
  public static Expression bare(Expression expression) {
    Expression inner = expression;
    while (inner instanceof Group group && group.prefixes() == 0) {
      inner = group.inner();
    }
    return inner;
  }

  /** Strips all parentheses, with their prefixes. */
  public static Expression unwrapped(Expression expression) {
    Expression inner = expression;
    while (inner instanceof Group group) {
      inner = group.inner();
    }
    return inner;
  }

  /** Returns the expression as a chain of an operator, or null if it is something else. */
  public static @Nullable Chain chain(Expression expression, Operator operator) {
    return bare(expression) instanceof Chain chain && chain.operator() == operator ? chain : null;
  }

  /** Returns the operands of a chain of an operator; anything else is its only operand. */
  public static List<Expression> operands(Expression expression, Operator operator) {
    Chain chain = chain(expression, operator);
    return chain == null ? List.of(expression) : chain.operands();
  }

  /** Returns the parts of an argument, for the built-ins that take any separator. */
  public static List<Expression> arguments(Expression argument) {
    return bare(argument) instanceof Chain chain && isSeparator(chain.operator())
        ? chain.operands()
        : List.of(argument);
  }

  public static boolean isSeparator(Operator operator) {
    return operator == Operator.DOT || operator == Operator.COMMA || operator == Operator.BLANK;
  }

  /** Returns the expression as an atom that stands for itself, or null if it is not one. */
  public static @Nullable Word literal(Expression expression) {
    return bare(expression) instanceof Word word && (word.prefixes() & VARIABLE_PREFIXES) == 0
        ? word
        : null;
  }

  /** Tells whether it is the empty atom without prefixes. */
  public static boolean isNil(Expression expression) {
    return bare(expression) instanceof Word word && word.prefixes() == 0 && word.text().isEmpty();
  }

  public static boolean isDigits(String text) {
    return !text.isEmpty() && Numeral.digitsEnd(text, 0, text.length()) == text.length();
  }

  /** Returns the {@code E} of an object {@code (=E)} or of a macro {@code 'E}, or else null. */
  public static @Nullable Expression contents(Expression expression) {
    return bare(expression) instanceof Chain chain
            && (chain.operator() == Operator.EQUALS || chain.operator() == Operator.QUOTE)
            && isNil(chain.first())
        ? chain.rest()
        : null;
  }

  /** Returns the {@code E} of an escape {@code $E}, or else null. */
  public static @Nullable Expression escaped(Expression expression) {
    Chain call = chain(expression, Operator.DOLLAR);
    return call != null && isNil(call.first()) ? call.rest() : null;
  }

  /** Returns the argument if the expression calls the function of this name, or else null. */
  public static @Nullable Expression argumentOf(String function, Expression expression) {
    return bare(expression) instanceof Chain chain
            && chain.operator().isCall()
            && isAtom(chain.first(), function)
        ? chain.rest()
        : null;
  }

  public static boolean isAtom(Expression expression, String text) {
    Word word = literal(expression);
    return word != null && word.text().equals(text);
  }

  /** Returns the last word in an expression. */
  public static Word lastWord(Expression expression) {
    Expression last = expression;
    while (!(last instanceof Word)) {
      last = last.children().get(last.children().size() - 1);
    }
    return (Word) last;
  }

  public static void forEachWord(Expression expression, Consumer<Word> action) {
    if (expression instanceof Word word) {
      action.accept(word);
    }
    for (Expression child : expression.children()) {
      forEachWord(child, action);
    }
  }
}
