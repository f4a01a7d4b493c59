package org.bracmat.ufp;

import static org.bracmat.syntax.Operator.DOT;
import static org.bracmat.syntax.Operator.MATCH;
import static org.bracmat.syntax.Prefixes.ASSIGN;
import static org.bracmat.syntax.Prefixes.GREATER;
import static org.bracmat.syntax.Prefixes.LESS;
import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.syntax.Prefixes.MINUS;
import static org.bracmat.syntax.Prefixes.NOT;
import static org.bracmat.ufp.Statements.INERT;
import static org.bracmat.ufp.Statements.and;
import static org.bracmat.ufp.Statements.assign;

import java.util.List;
import org.bracmat.term.Atom;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.bracmat.ufp.Op.Statement;
import org.bracmat.ufp.Op.Value;
import org.bracmat.ufp.Statements.Evaluate;
import org.bracmat.ufp.Statements.Relation;
import org.bracmat.ufp.Statements.Test;
import org.bracmat.ufp.Values.Call;
import org.bracmat.ufp.Values.Constant;
import org.bracmat.ufp.Values.Load;
import org.jspecify.annotations.Nullable;

/** Compiles one unit: its statements, and how they give a result (ufp.md, sections 2 and 5). */
final class UnitReader {
  private static final int RELATION_PREFIXES = NOT | LESS | GREATER;

  private final World world;
  private final Scope scope;
  private final ValueReader values;
  private final Declarations declarations;
  private final Scalar result = new Scalar();

  /** Whether a function has its result; needed only if it keeps a value before its final one. */
  private @Nullable Scalar hasResult;

  private UnitReader(World world, Scope scope) {
    this.world = world;
    this.scope = scope;
    this.values = new ValueReader(world, scope);
    this.declarations = new Declarations(world, scope, values);
  }

  static Unit mainUnit(World world, Term unit) {
    return new UnitReader(world, new Scope(null)).read(unit);
  }

  /** Whether this is the name of a built-in that gives no value. */
  static boolean isCommand(String name) {
    return name.equals("tbl") || name.equals("idx") || name.equals("out") || name.equals("outln");
  }

  private Unit read(Term unit) {
    boolean declares = unit.is(DOT);
    List<Variable> parameters =
        declares ? declarations.parameters(((Node) unit).left()) : List.of();
    Statement body = body(declares ? ((Node) unit).right() : unit, true);
    Value none = new Constant(scope.isMain() ? Unit.NO_RESULT : 0);
    Statement start = assign(result, none);
    if (hasResult != null) {
      start = and(start, assign(hasResult, new Constant(0)));
    }
    Statement run = new Statements.Guard(and(start, body));
    return new Unit(parameters, new Values.Choice(run, new Load(result), none), result, scope);
  }

  /** The body of a unit or a loop, where an atom is no comment. */
  private Statement body(Term body, boolean last) {
    if (body.isNil()) {
      throw new UfpError("a unit or a loop has an empty body");
    }
    return body instanceof Atom ? evaluate(values.value(body), last) : statement(body, last);
  }

  /** If it is the last of the unit, a statement that has a value keeps it. */
  private Statement statement(Term term, boolean last) {
    world.machine().step();
    if (term instanceof Atom atom) {
      boolean comment = !atom.has(LOOKUP | ASSIGN) && !Numbers.isConstant(atom);
      return comment ? INERT : evaluate(values.value(atom), last);
    }
    Node node = (Node) term;
    return switch (node.operator()) {
      case AND -> and(statement(node.left(), false), statement(node.right(), last));
      case OR -> alternatives(node, last);
      case MATCH -> last ? finalMatch(node) : match(node, null);
      case EQUALS -> definition(node);
      case QUOTE -> quotation(node);
      case DOLLAR -> call(node, last);
      default -> evaluate(values.value(node), last);
    };
  }

  private Statement alternatives(Node node, boolean last) {
    Statement first = statement(node.left(), false);
    return first == INERT ? INERT : new Statements.Or(first, statement(node.right(), last));
  }

  private Statement definition(Node definition) {
    if (!(definition.left() instanceof Atom name)) {
      throw UfpError.at(definition.left(), "expected the name of a function");
    }
    scope.define(name.text(), new UnitReader(world, new Scope(scope)).read(definition.right()));
    return INERT;
  }

  private Statement quotation(Node quotation) {
    if (!(quotation.left() instanceof Atom name)) {
      throw UfpError.at(quotation, "expected whl or eval before the quote");
    }
    return name.text().equals("eval")
        ? new Evaluate(Call.eval(world, quotation.right()))
        : new Statements.Loop(body(quotation.right(), false));
  }

  private Statement call(Node call, boolean last) {
    String name = ValueReader.calledName(call);
    if (isCommand(name) && !call.has(LOOKUP | ASSIGN)) {
      return switch (name) {
        case "tbl" -> table(call, last);
        case "idx" -> new Evaluate(new Call(values.array(call), "seek", values.offset(call)));
        default -> new Evaluate(new Call(world, name, values.arguments(call, 1)));
      };
    }
    Value builtin = values.builtin(call);
    return builtin != null ? keep(builtin, last) : evaluate(values.value(call), last);
  }

  private Statement table(Node call, boolean last) {
    Statement allocation = declarations.table(call);
    boolean keepsZero = allocation != INERT && scope.isMain();
    return keepsZero ? and(allocation, keep(new Constant(0), last)) : allocation;
  }

  // Assignments and tests

  private Statement finalMatch(Node match) {
    var subject = new Scalar();
    return and(match(match, subject), keep(new Load(subject), true));
  }

  /** Also leaves the value of the left side in the scalar, if one is given. */
  private Statement match(Node match, @Nullable Scalar subject) {
    Statement earlier = INERT;
    Value value;
    if (match.left() instanceof Node inner && inner.is(MATCH)) {
      var tested = new Scalar();
      earlier = match(inner, tested);
      value = new Load(tested);
    } else {
      value = values.value(match.left());
    }
    if (subject != null) {
      value = new Values.Store(subject, value);
    }
    List<Term> links = Lists.elements(MATCH, match.right());
    Term pattern = links.get(links.size() - 1);
    if (ValueReader.isTarget(pattern)) {
      return and(earlier, new Evaluate(values.assignAll(value, links)));
    }
    value = values.assignAll(value, links.subList(0, links.size() - 1));
    if (!(pattern instanceof Atom bound)) {
      throw UfpError.at(match, "a value can be compared only with a constant or a variable");
    }
    Value other = values.atom(bound, RELATION_PREFIXES | MINUS);
    return and(earlier, new Test(Values.comparedWith(value, other), relation(bound), other));
  }

  private static Relation relation(Atom bound) {
    return switch (bound.flags() & RELATION_PREFIXES) {
      case LESS -> Relation.LESS;
      case GREATER -> Relation.GREATER;
      case NOT | LESS -> Relation.NOT_LESS;
      case NOT | GREATER -> Relation.NOT_GREATER;
      case NOT, LESS | GREATER -> Relation.UNEQUAL;
      default -> Relation.EQUAL;
    };
  }

  // The result

  private Statement evaluate(Value value, boolean last) {
    return last ? keep(value, true) : new Evaluate(value);
  }

  /** The result of the main unit is the last value kept, and that of a function the first. */
  private Statement keep(Value value, boolean last) {
    if (scope.isMain() || (last && hasResult == null)) {
      return assign(result, value);
    }
    if (hasResult == null) {
      hasResult = new Scalar();
    }
    var kept = new Scalar();
    Statement isLate = new Test(new Load(hasResult), Relation.UNEQUAL, new Constant(0));
    Statement take = and(assign(result, new Load(kept)), assign(hasResult, new Constant(1)));
    return and(assign(kept, value), new Statements.Or(isLate, take));
  }
}
