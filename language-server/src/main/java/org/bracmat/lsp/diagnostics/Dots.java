package org.bracmat.lsp.diagnostics;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.bracmat.lsp.analysis.Atoms;
import org.bracmat.lsp.analysis.Call;
import org.bracmat.lsp.analysis.Context;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Operation;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.analysis.Role;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.lsp.docs.Catalogue;
import org.bracmat.lsp.docs.Entry;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Group;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.Word;
import org.jspecify.annotations.Nullable;

/** Finds dots that were meant as part of a file name or a number, but are operators. */
final class Dots {
  private static final Set<String> FILE_FIRST = Set.of("get", "fil", "rmv");
  private static final Set<String> FILE_SECOND = Set.of("put", "lst", "out");
  private static final Pattern EXTENSION = Pattern.compile("[a-z][a-z0-9]{1,4}");
  private static final Set<String> FILE_MODES = Set.of("rb", "wb", "ab");
  private static final int LONGEST_NUMBER = 1000;

  private final Program program;
  private final FileModel file;
  private final Consumer<Problem> report;

  private Dots(Program program, Consumer<Problem> report) {
    this.program = program;
    this.file = program.main();
    this.report = report;
  }

  static void check(Program program, Consumer<Problem> report) {
    Dots checker = new Dots(program, report);
    for (Operation operation : program.main().operations()) {
      Chain chain = operation.chain();
      if (chain.operator() == Operator.DOT) {
        for (int i = 0; i + 1 < chain.operands().size(); i++) {
          checker.dot(operation, i);
        }
      }
    }
  }

  /** Tells whether the argument of a call starts with the likes of {@code lib.bra}. */
  static boolean splitsFileName(Call call) {
    Chain dots = Shapes.chain(call.argument(), Operator.DOT);
    return dots != null
        && FILE_FIRST.contains(call.name())
        && dots.first() instanceof Word
        && extensionAfter(dots, 0) != null;
  }

  private void dot(Operation operation, int index) {
    Chain chain = operation.chain();
    Word left = edge(chain.operands().get(index), true);
    Word right = edge(chain.operands().get(index + 1), false);
    if (left == null || right == null || left.end() + 1 != right.start() || right.prefixes() != 0) {
      return;
    }
    if (Shapes.literal(left) == null
        || left.isMissing()
        || !isUnquoted(left)
        || !isUnquoted(right)) {
      return;
    }
    if (Shapes.isDigits(left.text()) && Shapes.isDigits(right.text())) {
      number(operation, index, left, right);
    } else if (!operation.context().role().isPattern()) {
      fileName(chain, index, left);
    }
  }

  private void fileName(Chain chain, int index, Word stem) {
    Word extension = extensionAfter(chain, index);
    Call call = extension == null ? null : file.callAt(stem.start());
    if (extension == null
        || call == null
        || !call.calls(call.name())
        || !takesAsFile(call, chain, stem)) {
      return;
    }
    String name = file.source().text().substring(stem.start(), extension.end());
    report.accept(
        Wording.didYouMean(
            Rule.DOT_IN_FILE_NAME,
            stem.start(),
            extension.end(),
            "the dot is an operator, so the file name is only " + Wording.code(stem.text()),
            Atoms.spell(name)));
  }

  private static boolean takesAsFile(Call call, Chain dots, Word stem) {
    if (FILE_FIRST.contains(call.name())) {
      return call.argument() == stem
          || (Shapes.bare(call.argument()) == dots && dots.first() == stem);
    }
    // put$(text,out.txt,NEW) falls apart into `text,out` and `txt,NEW`.
    List<Expression> before = Shapes.operands(dots.first(), Operator.COMMA);
    String last = Shapes.lastWord(dots).text();
    return FILE_SECOND.contains(call.name())
        && Shapes.bare(call.argument()) == dots
        && before.size() == 2
        && before.get(1) == stem
        && Catalogue.standard().names(Entry.Kind.OPTION).contains(last);
  }

  /**
   * Returns the last of the words that follow a dot without a space, if it is like an extension.
   */
  private static @Nullable Word extensionAfter(Chain dots, int index) {
    Word found = null;
    for (int i = index + 1; i < dots.operands().size(); i++) {
      Word next = edge(dots.operands().get(i), false);
      if (next == null || next.prefixes() != 0 || next.start() != dots.operatorEnd(i - 1)) {
        break;
      }
      if (EXTENSION.matcher(next.text()).matches() && !FILE_MODES.contains(next.text())) {
        found = next;
      }
      if (next != dots.operands().get(i)) {
        break;
      }
    }
    return found;
  }

  private void number(Operation operation, int index, Word whole, Word decimals) {
    if (!isComputedWith(operation, index, whole)
        || decimals.end() - whole.start() > LONGEST_NUMBER) {
      return;
    }
    String written = whole.text() + "." + decimals.text();
    String meant =
        operation.context().ufp() ? '"' + written + '"' : fraction(whole.text(), decimals.text());
    report.accept(
        Wording.didYouMean(
            Rule.DOT_IN_NUMBER,
            whole.textStart(),
            decimals.end(),
            "the dot is an operator, so " + Wording.code(written) + " is no number",
            meant));
  }

  private boolean isComputedWith(Operation operation, int index, Word whole) {
    Chain dots = operation.chain();
    Context context = operation.context();
    if (context.ufp() || (whole.prefixes() & (Prefixes.LESS | Prefixes.GREATER)) != 0) {
      return true;
    }
    if (context.role().isPattern()) {
      return false;
    }
    Expression left = dots.operands().get(index);
    Expression right = dots.operands().get(index + 1);
    if (left instanceof Word && right instanceof Word) {
      return dots.operands().size() == 2 && isFactor(dots);
    }
    List<@Nullable Operator> neighbours = Arrays.asList(nearest(left, true), nearest(right, false));
    boolean onlySums =
        neighbours.stream().noneMatch(each -> isArithmetic(each) && each != Operator.PLUS);
    Chain around = chainAround(dots);
    // In a list, (!n+1.1+!depth) is a pair.
    boolean listedPair = onlySums && around != null && around.operator() == Operator.BLANK;
    boolean assigned = neighbours.get(1) == Operator.MATCH && context.role() == Role.CODE;
    return (assigned || neighbours.stream().anyMatch(Dots::isArithmetic))
        && !listedPair
        && !isPassedAsPair(dots);
  }

  /** In a sum a pair is a common key, but {@code (1.5)*2} multiplies it with a number. */
  private boolean isFactor(Chain dots) {
    Chain around = chainAround(dots);
    return around != null
        && isArithmetic(around.operator())
        && around.operands().stream()
            .filter(operand -> Shapes.bare(operand) != dots)
            .allMatch(operand -> operand instanceof Word word && Shapes.isDigits(word.text()));
  }

  /** Returns the chain of which a chain in parentheses is an operand. */
  private @Nullable Chain chainAround(Chain inner) {
    List<Expression> path = file.tree().pathTo(inner.start());
    int at = path.indexOf(inner);
    return at >= 2 && path.get(at - 1) instanceof Group && path.get(at - 2) instanceof Chain around
        ? around
        : null;
  }

  /** In {@code f$(!m+-1.1)} the dot may well part two arguments. */
  private boolean isPassedAsPair(Chain dots) {
    Call call = file.callAt(dots.start());
    if (call == null || Shapes.bare(call.argument()) != dots) {
      return false;
    }
    Occurrence target = call.target();
    if (target == null || target.isMember() || call.calls("div") || call.calls("mod")) {
      return true;
    }
    return program.definitionsOf(target).stream()
        .flatMap(function -> function.argumentPatterns().stream())
        .anyMatch(Dots::hasDot);
  }

  private static boolean hasDot(Expression pattern) {
    return (pattern instanceof Chain chain
            && (chain.operator() == Operator.DOT || chain.operator() == Operator.UNDERSCORE))
        || pattern.children().stream().anyMatch(Dots::hasDot);
  }

  private static boolean isArithmetic(@Nullable Operator operator) {
    return operator == Operator.PLUS
        || operator == Operator.TIMES
        || operator == Operator.POWER
        || operator == Operator.LOG;
  }

  private static String fraction(String whole, String decimals) {
    BigInteger numerator = new BigInteger(whole + decimals);
    BigInteger denominator = BigInteger.TEN.pow(decimals.length());
    BigInteger common = numerator.gcd(denominator);
    return numerator.divide(common)
        + (common.equals(denominator) ? "" : "/" + denominator.divide(common));
  }

  private boolean isUnquoted(Word word) {
    return word.end() - word.textStart() == word.text().length();
  }

  /** Returns the word at one end of an expression, or null if a parenthesis is there. */
  private static @Nullable Word edge(Expression expression, boolean last) {
    Expression end = expression;
    while (end instanceof Chain chain) {
      end = operandAt(chain, last);
    }
    return end instanceof Word word ? word : null;
  }

  /** Returns the operator next to the word at one end of an expression. */
  private static @Nullable Operator nearest(Expression expression, boolean last) {
    Operator operator = null;
    for (Expression end = expression; end instanceof Chain chain; end = operandAt(chain, last)) {
      operator = chain.operator();
    }
    return operator;
  }

  private static Expression operandAt(Chain chain, boolean last) {
    return chain.operands().get(last ? chain.operands().size() - 1 : 0);
  }
}
