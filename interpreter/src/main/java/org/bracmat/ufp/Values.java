package org.bracmat.ufp;

import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.util.List;
import org.bracmat.term.Term;
import org.bracmat.ufp.Op.Statement;
import org.bracmat.ufp.Op.Value;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * The ops that give a double. UFP has no operators for subtraction and division, so the idioms that
 * stand for them are recognised here, as far as that leaves every bit of the result as it is.
 */
final class Values {
  private Values() {}

  static Value add(Value left, Value right) {
    return right instanceof Negation negation
        ? subtract(left, negation.operand)
        : new Arithmetic("add", DADD, left, right);
  }

  static Value subtract(Value left, Value right) {
    return new Arithmetic("subtract", DSUB, left, right);
  }

  static Value multiply(Value left, Value right) {
    return isConstant(left, -1)
        ? new Negation(right)
        : new Arithmetic("multiply", DMUL, left, right);
  }

  static Value divide(Value left, Value right) {
    return new Arithmetic("divide", DDIV, left, right);
  }

  static Value power(Value exponent, Value base) {
    if (isConstant(exponent, -1)) {
      return new StaticCall(CMath.class, "reciprocal", base);
    }
    return isConstant(exponent, 2)
        ? new StaticCall(CMath.class, "sqr", base)
        : new StaticCall(CMath.class, "pow", exponent, base);
  }

  /** What can stand for a value that is only compared with this constant or variable. */
  static Value comparedWith(Value value, Value bound) {
    if (value instanceof StaticCall call && call.name.equals("hypot")) {
      List<Value> sides = call.arguments;
      return new StaticCall(CMath.class, "hypotAgainst", sides.get(0), sides.get(1), bound);
    }
    return value;
  }

  private static boolean isConstant(Value value, double number) {
    return value instanceof Constant constant && constant.number == number;
  }

  static final class Constant extends Value {
    private final double number;

    Constant(double number) {
      this.number = number;
    }

    @Override
    void emit(MethodEmitter code) {
      code.push(number);
    }

    @Override
    String label() {
      return Formats.result(number);
    }
  }

  static final class Load extends Value {
    final Scalar scalar;

    Load(Scalar scalar) {
      this.scalar = scalar;
    }

    @Override
    void emit(MethodEmitter code) {
      code.load(scalar);
    }

    @Override
    String label() {
      return "!" + scalar;
    }
  }

  /** Gives the value that it stores. */
  static final class Store extends Value {
    private final Scalar scalar;
    private final Value value;

    Store(Scalar scalar, Value value) {
      super(value);
      this.scalar = scalar;
      this.value = value;
    }

    @Override
    void emit(MethodEmitter code) {
      code.emit(value);
      code.store(scalar);
    }

    @Override
    String label() {
      return "?" + scalar;
    }
  }

  private static final class Negation extends Value {
    private final Value operand;

    Negation(Value operand) {
      super(operand);
      this.operand = operand;
    }

    @Override
    void emit(MethodEmitter code) {
      code.emit(operand);
      code.method().visitInsn(DNEG);
    }

    @Override
    String label() {
      return "negate";
    }
  }

  private static final class Arithmetic extends Value {
    private final String name;
    private final int opcode;
    private final Value left;
    private final Value right;

    Arithmetic(String name, int opcode, Value left, Value right) {
      super(left, right);
      this.name = name;
      this.opcode = opcode;
      this.left = left;
      this.right = right;
    }

    @Override
    void emit(MethodEmitter code) {
      code.emit(left);
      code.emit(right);
      code.method().visitInsn(opcode);
    }

    @Override
    String label() {
      return name;
    }
  }

  /** Calls a static method that takes and gives doubles. */
  static final class StaticCall extends Value {
    private final Class<?> owner;
    private final String name;
    private final List<Value> arguments;

    StaticCall(Class<?> owner, String name, Value... arguments) {
      super(arguments);
      this.owner = owner;
      this.name = name;
      this.arguments = List.of(arguments);
    }

    @Override
    void emit(MethodEmitter code) {
      code.invoke(INVOKESTATIC, owner, name, code.emitArguments(arguments));
    }

    @Override
    String label() {
      return name;
    }
  }

  /** Calls a method that gives a double, of an object that is known when the code is compiled. */
  static final class Call extends Value {
    private final Object receiver;
    private final String name;
    private final @Nullable Object subject;
    private final List<Value> arguments;

    Call(Object receiver, String name, Value... arguments) {
      this(receiver, name, null, List.of(arguments));
    }

    private Call(Object receiver, String name, @Nullable Object subject, List<Value> arguments) {
      super(arguments, subject instanceof Term);
      this.receiver = receiver;
      this.name = name;
      this.subject = subject;
      this.arguments = arguments;
    }

    static Call eval(World world, Term code) {
      return new Call(world, "eval", code, List.of());
    }

    static Call share(Table parameter, Table argument) {
      return new Call(parameter, "share", argument, List.of());
    }

    @Override
    void emit(MethodEmitter code) {
      code.push(receiver);
      code.call(
          receiver, name, subject == null ? code.emitArguments(arguments) : code.push(subject));
    }

    @Override
    String label() {
      return receiver instanceof Table ? name + " " + receiver : name;
    }
  }

  /** Runs the code of a function, which is compiled once for all its calls. */
  static final class Invocation extends Value {
    private final String name;
    private final Value code;

    Invocation(String name, Value code) {
      super(List.of(), code.isReentrant());
      this.name = name;
      this.code = code;
    }

    Value code() {
      return code;
    }

    @Override
    void emit(MethodEmitter caller) {
      caller.step();
      caller.callRoutine(code);
    }

    @Override
    String label() {
      return name + "$";
    }
  }

  /** Runs a statement, and then gives one of two values. */
  static final class Choice extends Value {
    private final Statement condition;
    private final Value onSuccess;
    private final Value onFailure;

    Choice(Statement condition, Value onSuccess, Value onFailure) {
      super(condition, onSuccess, onFailure);
      this.condition = condition;
      this.onSuccess = onSuccess;
      this.onFailure = onFailure;
    }

    @Override
    void emit(MethodEmitter code) {
      var failure = new Label();
      var end = new Label();
      code.emit(condition, failure);
      code.emit(onSuccess);
      code.method().visitJumpInsn(GOTO, end);
      code.method().visitLabel(failure);
      code.emit(onFailure);
      code.method().visitLabel(end);
    }

    @Override
    String label() {
      return "if";
    }
  }

  /** Runs a statement, whatever its outcome, and then gives a value. */
  static final class After extends Value {
    private final Statement first;
    private final Value value;

    After(Statement first, Value value) {
      super(first, value);
      this.first = first;
      this.value = value;
    }

    @Override
    void emit(MethodEmitter code) {
      var end = new Label();
      code.emit(first, end);
      code.method().visitLabel(end);
      code.emit(value);
    }

    @Override
    String label() {
      return "after";
    }
  }
}
