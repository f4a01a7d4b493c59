package org.bracmat.lsp.analysis;

import java.util.List;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Group;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.Word;

/**
 * Tells what a stored expression is meant to be. Only its use decides that, but programs seldom
 * leave any doubt: a function has names before a dot, and a pattern has {@code ?} outside a match.
 */
public final class StoredShapes {
  private static final int PATTERN_PREFIXES =
      Prefixes.ASSIGN | Prefixes.FILTERS | Prefixes.POSITION;

  /** What an expression gives away about itself, from least to most. */
  private enum Evidence {
    NONE,
    /** Lookups and calls, which code and patterns both have. */
    ACTIVE,
    /** A literal before a {@code |}, which in code would never give way. */
    LIKELY_PATTERN,
    CODE,
    PATTERN;

    boolean decides() {
      return this == CODE || this == PATTERN;
    }
  }

  private StoredShapes() {}

  public static Role roleOf(Expression stored) {
    return switch (evidence(stored)) {
      case NONE -> Role.DATA;
      case ACTIVE, CODE -> Role.CODE;
      case LIKELY_PATTERN, PATTERN -> Role.TREE_PATTERN;
    };
  }

  static boolean isFunction(Expression stored) {
    Chain dot = Shapes.chain(stored, Operator.DOT);
    if (dot == null || !isListOfLocals(dot.first())) {
      return false;
    }
    return Shapes.isNil(dot.first()) || roleOf(dot.rest()) == Role.CODE;
  }

  /** Tells whether it is a named cell, a list with one in it, or an object that holds either. */
  static boolean isClass(Expression stored) {
    if (!(Shapes.bare(stored) instanceof Chain chain)) {
      return false;
    }
    return switch (chain.operator()) {
      case EQUALS -> Shapes.isNil(chain.first()) ? isClass(chain.rest()) : isNamedCell(chain);
      case BLANK, COMMA -> holdsNamedCell(chain);
      default -> false;
    };
  }

  static boolean isNamedCell(Expression expression) {
    Chain cell = Shapes.chain(expression, Operator.EQUALS);
    Word name = cell == null ? null : Shapes.literal(cell.first());
    return name != null && !name.text().isEmpty();
  }

  static boolean isList(Chain chain) {
    return chain.operator() == Operator.BLANK || chain.operator() == Operator.COMMA;
  }

  private static boolean holdsNamedCell(Chain list) {
    for (Expression element : list.operands()) {
      if (isNamedCell(element)
          || (Shapes.bare(element) instanceof Chain inner
              && isList(inner)
              && holdsNamedCell(inner))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isListOfLocals(Expression expression) {
    Expression bare = Shapes.bare(expression);
    if (bare instanceof Word word) {
      return word.prefixes() == 0 && !Shapes.isDigits(word.text());
    }
    if (isNamedCell(bare) || Shapes.escaped(bare) != null) {
      return true;
    }
    return bare instanceof Chain chain
        && Shapes.isSeparator(chain.operator())
        && chain.operands().stream().allMatch(StoredShapes::isListOfLocals);
  }

  private static Evidence evidence(Expression expression) {
    if (expression instanceof Word word) {
      return ofPrefixes(word.prefixes());
    }
    if (expression instanceof Group group) {
      boolean stringMatchOrLambda =
          Shapes.chain(group.inner(), Operator.MATCH) != null
              || Shapes.chain(group.inner(), Operator.QUOTE) != null;
      Evidence own = stringMatchOrLambda ? Evidence.NONE : ofPrefixes(group.prefixes());
      return own == Evidence.NONE ? evidence(group.inner()) : own;
    }
    Chain chain = (Chain) expression;
    return switch (chain.operator()) {
      case EQUALS, QUOTE, DOLLAR -> Evidence.ACTIVE;
      case MATCH, AND ->
          evidence(chain.first()) == Evidence.PATTERN ? Evidence.PATTERN : Evidence.CODE;
      default -> ofOperands(chain);
    };
  }

  private static Evidence ofOperands(Chain chain) {
    Evidence strongest = Evidence.NONE;
    List<Expression> operands = chain.operands();
    for (int i = 0; i < operands.size() && !strongest.decides(); i++) {
      Evidence found = evidence(operands.get(i));
      if (found == Evidence.NONE && chain.operator() == Operator.OR && i < operands.size() - 1) {
        found = Evidence.LIKELY_PATTERN;
      }
      if (found.compareTo(strongest) > 0) {
        strongest = found;
      }
    }
    return strongest;
  }

  private static Evidence ofPrefixes(int prefixes) {
    if ((prefixes & PATTERN_PREFIXES) != 0) {
      return Evidence.PATTERN;
    }
    return (prefixes & Prefixes.LOOKUP) != 0 ? Evidence.ACTIVE : Evidence.NONE;
  }
}
