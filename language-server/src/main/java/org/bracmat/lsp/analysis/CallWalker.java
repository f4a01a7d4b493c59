package org.bracmat.lsp.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.Word;

/** The part of the walk that deals with {@code $} and {@code '}: calls, indexes and macros. */
final class CallWalker {
  private final Walker walker;
  private final CellWalker cells;
  private final Recorder record;
  private final FileModel model;

  /** The names that {@code tbl} makes arrays of. */
  private final Set<String> arrays = new HashSet<>();

  CallWalker(Walker walker, CellWalker cells, Recorder record, FileModel model) {
    this.walker = walker;
    this.cells = cells;
    this.record = record;
    this.model = model;
  }

  void call(Chain chain, Context context) {
    Word head = Shapes.bare(chain.first()) instanceof Word word ? word : null;
    if (head != null && head.text().isEmpty()) {
      if (head.prefixes() != 0) {
        walker.visit(chain.rest(), context);
      } else if (chain.operator() == Operator.QUOTE) {
        cells.store(null, chain, context.inMacro());
      } else {
        escape(chain.rest(), context);
      }
    } else if (head != null && Shapes.literal(head) != null && Shapes.isDigits(head.text())) {
      index(chain.rest(), context);
    } else if (head != null && (head.prefixes() & Prefixes.ASSIGN) != 0) {
      walker.visitAll(List.of(head, chain.rest()), context);
    } else {
      application(chain, context);
    }
  }

  /** Turns {@code !i$name} from a call into an index, now that all arrays are known. */
  void recogniseIndexing() {
    if (arrays.isEmpty()) {
      return;
    }
    Set<Expression> indexes = new HashSet<>();
    for (Call call : model.calls()) {
      if (call.target() == null
          && Shapes.bare(call.argument()) instanceof Word word
          && arrays.contains(word.text())) {
        indexes.add(call.callee());
        Occurrence array = model.occurrenceAt(word.start());
        if (array != null && array.access == Access.MENTION) {
          array.access = Access.READ;
        }
      }
    }
    model.calls().removeIf(call -> call.target() == null && indexes.contains(call.callee()));
    model.computedNames().removeIf(computed -> isIndexing(computed.expression(), indexes));
  }

  /** An index is no computed name, and neither is the array that {@code ?(2$name)} gives. */
  private static boolean isIndexing(Expression expression, Set<Expression> indexes) {
    if (!(Shapes.bare(expression) instanceof Chain chain) || indexes.contains(expression)) {
      return indexes.contains(expression);
    }
    Word number = Shapes.literal(chain.first());
    return chain.operator().isCall()
        && Shapes.literal(chain.rest()) != null
        && (indexes.contains(chain.first()) || (number != null && Shapes.isDigits(number.text())));
  }

  private void index(Expression array, Context context) {
    Word name = Shapes.literal(array);
    if (name == null) {
      walker.visit(array, context);
    } else {
      record.variable(name, Access.READ, context);
    }
  }

  private void escape(Expression escaped, Context context) {
    Word name = Shapes.literal(escaped);
    if (name != null && record.lambdaParameter(name, context)) {
      return;
    }
    Context outside = context.outsideMacro();
    Expression twice = Shapes.escaped(escaped);
    if (outside == null && context.role().isPattern()) {
      // In a pattern the top node is matched literally, and only its operands are patterns.
      Expression top = Shapes.unwrapped(escaped);
      walker.visitAll(top.children(), context);
    } else if (Shapes.chain(escaped, Operator.UNDERSCORE) != null) {
      walker.visit(escaped, context);
    } else if (outside == null || twice != null) {
      // It is left for a macro that runs later.
      walker.designator(twice == null ? escaped : twice, Access.READ, context.asQuoted());
    } else {
      Context evaluated = outside.as(Role.CODE);
      walker.within(escaped, evaluated, () -> walker.designator(escaped, Access.READ, evaluated));
    }
  }

  private void application(Chain chain, Context context) {
    // The calls in a callee start no earlier than this one, which must be listed before them.
    int place = model.calls().size();
    Occurrence target = walker.designator(chain.first(), Access.CALL, context);
    Call call = new Call(chain, target, context);
    model.calls().add(place, call);

    Expression argument = chain.rest();
    Context inner = contextOfArgument(call, argument);
    if (inner == context) {
      argument(call, argument, context);
    } else {
      walker.within(argument, inner, () -> argument(call, argument, inner));
    }
  }

  private static Context contextOfArgument(Call call, Expression argument) {
    Context context = call.context();
    if (context.ufp()) {
      return call.name().equals("eval") ? context.outsideUfp() : context;
    }
    // In a pattern, a call that fails is matched part by part: sin$?x.
    if (context.role().isPattern() && !StoredShapes.roleOf(argument).isPattern()) {
      context = context.as(Role.CODE);
    }
    boolean unevaluated = call.operator() == Operator.QUOTE && !call.calls("whl");
    return unevaluated && !(argument instanceof Word && call.target() == null)
        ? context.asQuoted()
        : context;
  }

  /** Visits an argument, minding the built-ins that take a name first. */
  private void argument(Call call, Expression argument, Context context) {
    Occurrence target = call.target();
    if (target == null || target.isMember() != target.name().equals("forall")) {
      walker.visit(argument, context);
      return;
    }
    switch (target.name()) {
      case "forall" -> walker.designator(argument, Access.CALL, context);
      case "map", "mop", "vap" -> nameFirst(argument, Access.CALL, context);
      case "lst" -> nameFirst(argument, Access.READ, context);
      case "tbl" -> table(argument, context);
      case "new" -> construction(argument, context);
      default -> walker.visit(argument, context);
    }
  }

  private void nameFirst(Expression argument, Access access, Context context) {
    if (Shapes.bare(argument) instanceof Chain list && Shapes.isSeparator(list.operator())) {
      walker.operation(list, context);
      walker.designator(list.first(), access, context);
      walker.visitAll(list.operands().subList(1, list.operands().size()), context);
    } else {
      walker.designator(argument, access, context);
    }
  }

  private void table(Expression argument, Context context) {
    List<Expression> parts = Shapes.arguments(argument);
    for (Expression name : Shapes.arguments(parts.get(0))) {
      Occurrence array = walker.designator(name, Access.WRITE, context);
      if (array != null) {
        arrays.add(array.name());
      }
    }
    walker.visitAll(parts.subList(1, parts.size()), context);
  }

  private void construction(Expression argument, Context context) {
    List<Expression> parts = Shapes.operands(argument, Operator.COMMA);
    Word type = Shapes.literal(parts.get(0));
    if (type != null && UfpUnits.isClassName(type.text()) && parts.size() == 2) {
      walker.visit(type, context);
      walker.designator(parts.get(1), Access.READ, context);
    } else if (type != null && Members.builtinType(type.text()) != null) {
      walker.visit(argument, context);
    } else {
      walker.designator(parts.get(0), Access.READ, context);
      walker.visitAll(parts.subList(1, parts.size()), context);
    }
  }
}
