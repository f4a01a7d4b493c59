package org.bracmat.lsp.diagnostics;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.bracmat.lsp.analysis.Context;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.lsp.analysis.Operation;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.Repair;
import org.bracmat.syntax.Word;

/** Finds code after what always fails, and alternatives after what always succeeds. */
final class DeadCode {
  /** How far into an operand its outcome is looked for. It keeps the check linear. */
  private static final int DEPTH = 8;

  private final String text;
  private final Consumer<Problem> report;

  private DeadCode(FileModel file, Consumer<Problem> report) {
    this.text = file.source().text();
    this.report = report;
  }

  static void check(FileModel file, Consumer<Problem> report) {
    DeadCode checker = new DeadCode(file, report);
    for (Operation operation : file.operations()) {
      Chain chain = operation.chain();
      Context context = operation.context();
      boolean choice = chain.operator() == Operator.OR;
      if ((!choice && chain.operator() != Operator.AND) || context.quoted() || context.ufp()) {
        continue;
      }
      if (context.role().isPattern()) {
        if (choice) {
          checker.alternatives(chain);
        }
      } else if (isSurelyCode(context)) {
        checker.code(chain, choice);
      }
    }
  }

  /** What a variable or a member stores may be a pattern, however much it looks like code. */
  private static boolean isSurelyCode(Context context) {
    return context.scope() == context.function();
  }

  private void code(Chain chain, boolean choice) {
    List<Expression> operands = chain.operands();
    for (int i = 0; i + 1 < operands.size(); i++) {
      Expression operand = operands.get(i);
      if (choice ? succeeds(operand, DEPTH) : fails(operand, DEPTH)) {
        List<Expression> dead = operands.subList(i + 1, operands.size());
        // A fence changes what counts as failure, and a string there is a comment.
        if (hasFence(operand) || dead.stream().allMatch(this::isRemark)) {
          return;
        }
        if (i == 0 && (choice ? isRemark(operand) : isBareFailure(operand))) {
          // Since lst$ drops comments, (|code) and (~&code) keep code that is not to run.
          report.accept(
              Rule.SWITCHED_OFF.at(
                  dead.get(0).start(),
                  chain.end(),
                  choice
                      ? "this alternative is switched off by the one before it"
                      : "this code is switched off by the `~` before it"));
        } else {
          unreachable(
              chain,
              i + 1,
              operands.size() - 1,
              choice
                  ? "this alternative is never tried: the one before it always succeeds"
                  : "this code is never reached: what comes before it always fails");
        }
        return;
      }
    }
  }

  private void alternatives(Chain chain) {
    List<Expression> operands = chain.operands();
    Set<String> literals = new HashSet<>();
    for (int i = 0; i < operands.size(); i++) {
      Expression operand = operands.get(i);
      if (acceptsAll(operand) && i + 1 < operands.size()) {
        unreachable(
            chain,
            i + 1,
            operands.size() - 1,
            "this alternative is never tried: the one before it matches anything");
        return;
      }
      if (operand instanceof Word word
          && word.prefixes() == 0
          && !literals.add(word.text())
          && !word.isMissing()) {
        unreachable(chain, i, i, "this alternative never matches: an earlier one is the same");
      }
    }
  }

  private void unreachable(Chain chain, int first, int last, String message) {
    int end = chain.operands().get(last).end();
    int cut = chain.operands().get(first - 1).end();
    Repair removal = new Repair("Remove what is unreachable", cut, end, "");
    report.accept(
        Rule.UNREACHABLE_CODE.at(chain.operands().get(first).start(), end, message, removal));
  }

  private boolean hasFence(Expression expression) {
    return text.substring(expression.start(), expression.end()).indexOf('`') >= 0;
  }

  private boolean isRemark(Expression expression) {
    return Shapes.bare(expression) instanceof Word word
        && (word.isMissing() || text.charAt(word.start()) == '"');
  }

  private static boolean isBareFailure(Expression expression) {
    return expression instanceof Word word && word.text().isEmpty();
  }

  private static boolean acceptsAll(Expression pattern) {
    return Shapes.bare(pattern) instanceof Word word && word.prefixes() == Prefixes.ASSIGN;
  }

  private static boolean succeeds(Expression expression, int depth) {
    Expression bare = Shapes.bare(expression);
    if (bare instanceof Word word) {
      return (word.prefixes() & (Prefixes.LOOKUP | Prefixes.INVERTED)) == 0;
    }
    if (depth == 0 || !(bare instanceof Chain chain)) {
      return false;
    }
    List<Expression> operands = chain.operands();
    return switch (chain.operator()) {
      case AND -> count(operands, operand -> succeeds(operand, depth - 1)) == operands.size();
      case OR -> succeeds(operands.get(operands.size() - 1), depth - 1);
      case MATCH ->
          succeeds(chain.first(), depth - 1)
              && operands.stream().skip(1).allMatch(DeadCode::acceptsAll);
      case EQUALS -> Shapes.literal(chain.first()) != null && succeeds(chain.first(), depth - 1);
      case QUOTE -> Shapes.isAtom(chain.first(), "whl");
      case DOT, COMMA -> true;
      default -> false;
    };
  }

  private static boolean fails(Expression expression, int depth) {
    Expression bare = Shapes.bare(expression);
    if (bare instanceof Word word) {
      return (word.prefixes() & (Prefixes.LOOKUP | Prefixes.INVERTED)) == Prefixes.INVERTED;
    }
    if (depth == 0 || !(bare instanceof Chain chain)) {
      return false;
    }
    List<Expression> operands = chain.operands();
    return switch (chain.operator()) {
      case AND -> fails(operands.get(operands.size() - 1), depth - 1);
      case OR -> count(operands, operand -> fails(operand, depth - 1)) == operands.size();
      default -> false;
    };
  }

  /** Returns how many operands from the first on pass a test. */
  private static int count(List<Expression> operands, Predicate<Expression> test) {
    int passed = 0;
    while (passed < operands.size() && test.test(operands.get(passed))) {
      passed++;
    }
    return passed;
  }
}
