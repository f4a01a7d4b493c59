package org.bracmat.ufp;

import static org.bracmat.syntax.Operator.COMMA;
import static org.bracmat.syntax.Operator.DOLLAR;
import static org.bracmat.syntax.Operator.MATCH;
import static org.bracmat.syntax.Prefixes.ASSIGN;
import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.syntax.Prefixes.MINUS;

import java.util.List;
import org.bracmat.term.Atom;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.bracmat.ufp.Op.Statement;
import org.bracmat.ufp.Op.Value;
import org.bracmat.ufp.Values.Call;
import org.bracmat.ufp.Values.Constant;
import org.bracmat.ufp.Values.Load;
import org.bracmat.ufp.Values.StaticCall;
import org.jspecify.annotations.Nullable;

/** Compiles the values of one unit (ufp.md, sections 3 and 4). */
final class ValueReader {
  private final World world;
  private final Scope scope;

  ValueReader(World world, Scope scope) {
    this.world = world;
    this.scope = scope;
  }

  /** The name in a call; empty for any other term. */
  static String calledName(Term term) {
    return term.is(DOLLAR) && ((Node) term).left() instanceof Atom name ? name.text() : "";
  }

  Value value(Term term) {
    world.machine().step();
    if (term instanceof Atom atom) {
      return atom(atom, MINUS);
    }
    Node node = (Node) term;
    return switch (node.operator()) {
      case PLUS -> Values.add(value(node.left()), value(node.right()));
      case TIMES -> Values.multiply(value(node.left()), value(node.right()));
      case POWER -> Values.power(value(node.right()), value(node.left()));
      case MATCH -> assignAll(value(node.left()), Lists.elements(MATCH, node.right()));
      case DOLLAR -> call(node);
      default -> throw UfpError.at(node, "the operator gives no value");
    };
  }

  /** A variable, or a constant with no other prefixes than these. */
  Value atom(Atom atom, int allowedPrefixes) {
    if (atom.has(LOOKUP) && !atom.has(ASSIGN)) {
      Variable variable = scope.variable(atom.text());
      return variable instanceof Scalar scalar ? new Load(scalar) : new Call(variable, "read");
    }
    if (Numbers.isConstant(atom) && (atom.prefixes() & ~allowedPrefixes) == 0) {
      return new Constant(Numbers.value(atom));
    }
    throw UfpError.at(atom, "expected a number or a variable with !");
  }

  // Assignments

  static boolean isTarget(Term pattern) {
    return pattern.has(ASSIGN) && !pattern.has(LOOKUP);
  }

  Value assignAll(Value value, List<Term> targets) {
    Value assigned = value;
    for (Term target : targets) {
      assigned = assign(assigned, target);
    }
    return assigned;
  }

  private Value assign(Value value, Term target) {
    if (isTarget(target) && target instanceof Atom name) {
      Variable variable = scope.variable(name.text());
      return variable instanceof Scalar scalar
          ? new Values.Store(scalar, value)
          : new Call(variable, "write", value);
    }
    if (isTarget(target) && calledName(target).equals("idx")) {
      return new Call(array((Node) target), "writeAt", value, offset((Node) target));
    }
    throw UfpError.at(target, "only ?x or ?(idx$(v,i)) can stand here");
  }

  // Arrays

  /** The array that is the first of several arguments. */
  Table array(Node call) {
    return scope.array(arrayArguments(call).left(), call);
  }

  static Node arrayArguments(Node call) {
    if (call.right() instanceof Node arguments) {
      return arguments;
    }
    throw UfpError.at(call, "expected an array and at least one more argument");
  }

  /** The offset that the indices in a call of {@code idx} make. */
  Value offset(Node call) {
    Table array = array(call);
    List<Term> indices = Lists.elements(COMMA, arrayArguments(call).right());
    scope.requireRank(array, indices.size(), call);
    Value offset = index(call, indices, 0);
    if (scope.isView(array) && indices.size() > 1) {
      offset = new Call(array, "withRank", new Constant(indices.size()), offset);
    }
    for (int i = 1; i < indices.size(); i++) {
      offset = new Call(array, "offset", offset, index(call, indices, i), new Constant(i));
    }
    return offset;
  }

  private Value index(Node call, List<Term> indices, int dimension) {
    double extent = array(call).extent(dimension);
    if (extent > 0 && Numbers.naturalLiteral(indices.get(dimension)) >= extent) {
      throw UfpError.at(call, "an index is not below the extent " + (int) extent);
    }
    return value(indices.get(dimension));
  }

  private Value extent(Node call) {
    Term dimension = arrayArguments(call).right();
    if (dimension instanceof Node && !dimension.is(DOLLAR)) {
      throw UfpError.at(call, "the dimension must be a constant, a variable or a call");
    }
    return new Call(array(call), "extent", value(dimension));
  }

  // Calls

  private Value call(Node call) {
    String name = calledName(call);
    if (name.equals("idx") && call.has(LOOKUP) && !call.has(ASSIGN)) {
      return new Call(array(call), "readAt", offset(call));
    }
    Value builtin = builtin(call);
    if (builtin != null) {
      return builtin;
    }
    Unit function = scope.function(name);
    if (function == null || UnitReader.isCommand(name)) {
      throw UfpError.at(call, "no function of this name gives a value");
    }
    return invocation(call, function);
  }

  /** A call of a built-in function that gives a value; null for any other call. */
  @Nullable Value builtin(Node call) {
    String name = calledName(call);
    return switch (name) {
      case "acos", "asin", "atan", "cbrt", "ceil", "cos", "cosh", "exp", "floor" ->
          new StaticCall(Math.class, name, arguments(call, 1));
      case "log", "log10", "sin", "sinh", "sqrt", "tan", "tanh" ->
          new StaticCall(Math.class, name, arguments(call, 1));
      case "fabs" -> new StaticCall(Math.class, "abs", arguments(call, 1));
      case "sign" -> new StaticCall(Math.class, "signum", arguments(call, 1));
      case "acosh", "asinh", "atanh", "cube", "sqr" ->
          new StaticCall(CMath.class, name, arguments(call, 1));
      case "atan2", "fdim", "fmax", "fmin", "fmod", "hypot" ->
          new StaticCall(CMath.class, name, arguments(call, 2));
      case "pow", "subtract", "divide" -> operation(name, arguments(call, 2));
      case "rand" -> new Call(world.random(), name, arguments(call, 1));
      case "rank" -> new Call(scope.array(call.right(), call), name);
      case "extent" -> extent(call);
      default -> null;
    };
  }

  private static Value operation(String name, Value[] operands) {
    return switch (name) {
      case "pow" -> Values.power(operands[0], operands[1]);
      case "subtract" -> Values.subtract(operands[0], operands[1]);
      default -> Values.divide(operands[0], operands[1]);
    };
  }

  /** The arguments of a built-in. */
  Value[] arguments(Node call, int count) {
    if (call.has(LOOKUP | ASSIGN)) {
      throw UfpError.at(call, "of the built-ins, only idx$ takes ! or ?");
    }
    List<Term> terms = argumentTerms(call, count);
    var values = new Value[count];
    for (int i = 0; i < count; i++) {
      Term argument = terms.get(i);
      Term start = i == count - 1 && argument instanceof Node node ? node.left() : argument;
      if (start.is(MATCH)) {
        throw UfpError.at(call, "the arguments of a built-in cannot begin with an assignment");
      }
      values[i] = value(argument);
    }
    return values;
  }

  private static List<Term> argumentTerms(Node call, int count) {
    List<Term> terms = Lists.elements(COMMA, call.right());
    if (terms.size() != count || call.right().isNil()) {
      throw UfpError.at(call, "expected " + count + (count == 1 ? " argument" : " arguments"));
    }
    return terms;
  }

  /** No parameter is set before all arguments are known, as these may call the function too. */
  private Value invocation(Node call, Unit function) {
    List<Variable> parameters = function.parameters();
    List<Term> arguments = argumentTerms(call, Math.max(parameters.size(), 1));
    Statement evaluation = Statements.INERT;
    Statement binding = Statements.INERT;
    for (int i = 0; i < parameters.size(); i++) {
      Statement bound;
      if (parameters.get(i) instanceof Table view) {
        bound = new Statements.Evaluate(Call.share(view, scope.array(arguments.get(i), call)));
      } else {
        Value argument = value(arguments.get(i));
        if (i < parameters.size() - 1) {
          var waiting = new Scalar();
          evaluation = Statements.and(evaluation, Statements.assign(waiting, argument));
          argument = new Load(waiting);
        }
        bound = Statements.assign((Scalar) parameters.get(i), argument);
      }
      binding = Statements.and(bound, binding);
    }
    if (parameters.isEmpty() && arguments.get(0) instanceof Node dummy) {
      evaluation = new Statements.Evaluate(value(dummy));
    }
    return new Values.After(
        Statements.and(evaluation, binding),
        new Values.Invocation(calledName(call), function.code()));
  }
}
