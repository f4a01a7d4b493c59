package org.bracmat.lsp.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.bracmat.lsp.analysis.Definition.Kind;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Group;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Word;
import org.jspecify.annotations.Nullable;

/** The part of the walk that deals with what is stored: functions, classes, values and objects. */
final class CellWalker {
  private final Walker walker;
  private final Recorder record;
  private final UfpUnits ufpUnits;

  CellWalker(Walker walker, Recorder record, UfpUnits ufpUnits) {
    this.walker = walker;
    this.record = record;
    this.ufpUnits = ufpUnits;
  }

  /** Visits an {@code =} chain. */
  void cell(Chain cell, Context context) {
    Word name = Shapes.literal(cell.first());
    boolean named = name != null && !name.text().isEmpty();
    if (context.role().isPattern()) {
      if (name != null && named) {
        record.member(name, Access.READ, context, null);
      } else {
        walker.visit(cell.first(), context);
      }
      walker.visit(cell.rest(), context);
    } else if (name != null && named) {
      store(record.variable(name, Access.DEFINE, context), cell, context);
    } else {
      walker.designator(cell.first(), Access.WRITE, context);
      store(null, cell, context);
    }
  }

  /** Visits the right side of a cell or a macro. */
  void store(@Nullable Occurrence name, Chain whole, Context context) {
    Expression value = Shapes.bare(whole.rest());
    boolean ufp = context.ufp() || ufpUnits.holds(value);
    Kind kind = kindOf(value, ufp, name != null && name.isMember());
    if (name == null && kind == Kind.VALUE) {
      walker.enter(whole.rest(), context.asQuoted().as(StoredShapes.roleOf(value)));
      return;
    }
    Context inside = context.within(record.definition(kind, name, whole, value, context, ufp));
    switch (kind) {
      case FUNCTION, METHOD -> walker.within(whole.rest(), inside, () -> function(value, inside));
      case CLASS -> {
        Context data = inside.as(Role.DATA);
        walker.within(whole.rest(), data, () -> members(value, data));
      }
      default -> walker.enter(whole.rest(), inside.as(StoredShapes.roleOf(value)));
    }
  }

  /** Visits {@code /('(x.BODY))}. */
  void lambda(Group whole, Chain dot, Context context) {
    Context inside =
        context.within(record.definition(Kind.LAMBDA, null, whole, dot, context, false));
    walker.within(dot, inside, () -> function(dot, inside));
  }

  private static Kind kindOf(Expression value, boolean ufp, boolean member) {
    if (ufp || StoredShapes.isFunction(value)) {
      return member ? Kind.METHOD : Kind.FUNCTION;
    }
    if (StoredShapes.isClass(value)) {
      return Kind.CLASS;
    }
    return member ? Kind.MEMBER : Kind.VALUE;
  }

  private void function(Expression value, Context inside) {
    Chain dot = Shapes.chain(value, Operator.DOT);
    if (dot == null) {
      walker.visit(value, inside);
      return;
    }
    Context locals = inside.as(Role.LOCALS);
    walker.within(dot.first(), locals, () -> locals(dot.first(), locals));
    walker.visit(dot.rest(), inside);
  }

  private void locals(Expression list, Context context) {
    Expression bare = Shapes.bare(list);
    if (bare instanceof Word word) {
      record.variable(word, Access.DECLARE, context);
    } else if (!(bare instanceof Chain chain) || chain.operator().isCall()) {
      walker.enter(bare, context.as(Role.CODE));
    } else if (context.ufp() && chain.operator() == Operator.DOT) {
      // (s.x) or (a.v,2,3): the kind, the name, and any extents.
      List<Expression> parts = Shapes.arguments(chain.rest());
      locals(parts.get(0), context);
      walker.visitAll(parts.subList(1, parts.size()), context);
    } else if (chain.operator() == Operator.EQUALS) {
      Word name = Shapes.literal(chain.first());
      Occurrence local = name == null ? null : record.variable(name, Access.DECLARE, context);
      if (local != null) {
        local.assignedValue = chain.rest();
      }
      walker.enter(chain.rest(), context.as(StoredShapes.roleOf(chain.rest())));
    } else {
      chain.operands().forEach(operand -> locals(operand, context));
    }
  }

  private void members(Expression value, Context context) {
    Expression bare = Shapes.bare(value);
    if (bare instanceof Chain cell && StoredShapes.isNamedCell(cell)) {
      Word name = requireNonNull(Shapes.literal(cell.first()));
      store(record.member(name, Access.DEFINE, context, null), cell, context);
    } else if (bare instanceof Chain list && StoredShapes.isList(list)) {
      list.operands().forEach(element -> members(element, context));
    } else if (bare instanceof Chain object && StoredShapes.isClass(object)) {
      members(object.rest(), context);
    } else {
      walker.enter(bare, context.as(StoredShapes.roleOf(bare)));
    }
  }
}
