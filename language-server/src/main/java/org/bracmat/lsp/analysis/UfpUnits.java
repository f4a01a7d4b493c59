package org.bracmat.lsp.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.Word;

/**
 * Finds the stored expressions that are compiled as UFP: those that reach {@code new$(UFP,…)},
 * directly or by way of a name, and those that declare parameters as only UFP does.
 */
final class UfpUnits {
  private static final List<String> CLASS_NAMES = List.of("UFP", "calculation");
  private static final Set<String> PARAMETER_KINDS = Set.of("s", "a", "scalar", "array");

  private final Set<Expression> units = new HashSet<>();
  private final Set<String> names = new HashSet<>();

  UfpUnits(SyntaxTree tree) {
    if (CLASS_NAMES.stream().anyMatch(tree.source().text()::contains)) {
      tree.statements().forEach(each -> forEachChain(each.expression(), this::noteCompilation));
    }
    if (!names.isEmpty()) {
      tree.statements().forEach(each -> forEachChain(each.expression(), this::noteAssignment));
    }
  }

  static boolean isClassName(String name) {
    return CLASS_NAMES.contains(name);
  }

  boolean holds(Expression stored) {
    if (!units.isEmpty() && units.contains(stored)) {
      return true;
    }
    Chain dot = Shapes.chain(stored, Operator.DOT);
    return dot != null
        && areParameters(dot.first())
        && StoredShapes.roleOf(dot.rest()) == Role.CODE;
  }

  private static boolean areParameters(Expression expression) {
    if (!(Shapes.bare(expression) instanceof Chain chain)) {
      return false;
    }
    if (StoredShapes.isList(chain)) {
      return chain.operands().stream().allMatch(UfpUnits::areParameters);
    }
    Word kind = Shapes.literal(chain.first());
    return chain.operator() == Operator.DOT
        && kind != null
        && PARAMETER_KINDS.contains(kind.text());
  }

  private void noteCompilation(Chain chain) {
    Expression argument = Shapes.argumentOf("new", chain);
    Chain pair = argument == null ? null : Shapes.chain(argument, Operator.COMMA);
    Word type = pair == null ? null : Shapes.literal(pair.first());
    if (pair == null || type == null || !isClassName(type.text())) {
      return;
    }
    Expression contents = Shapes.contents(pair.rest());
    if (contents == null || Shapes.escaped(contents) != null) {
      names.add(Shapes.lastWord(pair.rest()).text());
    } else {
      units.add(Shapes.bare(contents));
    }
  }

  private void noteAssignment(Chain chain) {
    if (chain.operator() == Operator.EQUALS && isUnitName(chain.first())) {
      Expression contents = Shapes.contents(chain.rest());
      units.add(Shapes.bare(contents == null ? chain.rest() : contents));
    } else if (chain.operator() == Operator.MATCH && isUnitName(chain.rest())) {
      Expression contents = Shapes.contents(chain.first());
      if (contents != null) {
        units.add(Shapes.bare(contents));
      }
    }
  }

  private boolean isUnitName(Expression target) {
    return names.contains(Shapes.lastWord(target).text());
  }

  private static void forEachChain(Expression expression, Consumer<Chain> action) {
    if (expression instanceof Chain chain) {
      action.accept(chain);
    }
    for (Expression child : expression.children()) {
      forEachChain(child, action);
    }
  }
}
