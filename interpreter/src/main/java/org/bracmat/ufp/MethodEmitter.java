package org.bracmat.ufp;

import static org.objectweb.asm.Opcodes.D2I;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.DUP_X2;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SWAP;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bracmat.term.Term;
import org.bracmat.ufp.Op.Statement;
import org.bracmat.ufp.Op.Value;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Writes the one method of a generated class. Ops that would make it too long for the JIT compiler
 * go into routines of their own. The objects that it names become static final fields, which the
 * JIT compiler takes as constants.
 */
final class MethodEmitter {
  /** The most that one op takes without its operands, unless it is traced. */
  private static final int BYTES_PER_OP = 16;

  /** HotSpot only interprets a method that is longer. */
  private static final int MOST_BYTES = 8000;

  private static final int CAPACITY = MOST_BYTES / BYTES_PER_OP;

  /** With less room, an op that must be divided starts in a new routine. */
  private static final int ROOM_TO_DIVIDE = CAPACITY / 4;

  /** What surely fits in a new routine, with the few ops that make a statement a value. */
  private static final int LARGEST_WHOLE = CAPACITY - 8;

  private static final String SCALAR = name(Scalar.class);

  private final ClassGenerator generator;
  private final MethodVisitor method;
  private final List<Object> constants = new ArrayList<>();
  private final Map<Object, Integer> constantIndex = new HashMap<>();

  /** The local variables that mirror scalars in the loop that is being written. */
  private final Map<Scalar, Integer> held = new HashMap<>();

  /** How many more ops fit, beyond those that wait to be written. */
  private int room = CAPACITY - 1;

  private int loopsOpen;

  MethodEmitter(ClassGenerator generator, MethodVisitor method) {
    this.generator = generator;
    this.method = method;
  }

  static String name(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  /** The type under which generated code knows a constant. */
  static Class<?> typeOf(Object constant) {
    if (constant instanceof Routine) {
      return Routine.class;
    }
    return constant instanceof Term ? Term.class : constant.getClass();
  }

  static String descriptorOf(Object constant) {
    return typeOf(constant).descriptorString();
  }

  MethodVisitor method() {
    return method;
  }

  /** The objects that the code expects in the fields, in order. */
  List<Object> constants() {
    return constants;
  }

  // Writing ops here or elsewhere

  void emit(Value value) {
    if (takesRoomFor(value)) {
      value.emit(this);
    } else {
      callRoutine(value);
    }
  }

  void emit(Statement statement, Label failure) {
    // HotSpot makes better code for a loop in a method that is called than for one it finds
    // running.
    boolean apart = loopsOpen > 0 && statement.isInnermostLoop();
    if (!apart && takesRoomFor(statement)) {
      statement.emit(this, failure);
    } else {
      callRoutine(new Values.Choice(statement, new Values.Constant(1), new Values.Constant(0)));
      method.visitInsn(D2I);
      method.visitJumpInsn(IFEQ, failure);
    }
  }

  /** Gives the descriptors of what it has pushed. */
  String emitArguments(List<Value> arguments) {
    for (Value argument : arguments) {
      emit(argument);
    }
    return "D".repeat(arguments.size());
  }

  /** An op that can stay whole in a routine of its own is not divided. */
  private boolean takesRoomFor(Op op) {
    boolean here = fits(op) || (op.size() > LARGEST_WHOLE && room >= ROOM_TO_DIVIDE);
    if (here) {
      room -= op.operands().size();
    }
    return here;
  }

  private boolean fits(Op op) {
    return op.size() - 1 <= room;
  }

  // Scalars

  /**
   * Lets an innermost loop read its scalars from local variables, and so from registers. Every
   * store still goes to the scalar too, so no way out of the loop has anything to write back.
   */
  void enterLoop(Statement loop) {
    loopsOpen++;
    if (loop.isInnermostLoop() && !loop.isReentrant() && fits(loop)) {
      holdScalarsReadBy(loop);
    }
  }

  void leaveLoop() {
    loopsOpen--;
    held.clear();
  }

  private void holdScalarsReadBy(Op op) {
    if (op instanceof Values.Load load && !held.containsKey(load.scalar)) {
      int local = 1 + 2 * held.size();
      load(load.scalar);
      method.visitVarInsn(DSTORE, local);
      held.put(load.scalar, local);
    }
    for (Op operand : op.operands()) {
      holdScalarsReadBy(operand);
    }
  }

  void load(Scalar scalar) {
    Integer local = held.get(scalar);
    if (local != null) {
      method.visitVarInsn(DLOAD, local);
    } else {
      push(scalar);
      method.visitFieldInsn(GETFIELD, SCALAR, "value", "D");
    }
  }

  /** Leaves the value on the stack. */
  void store(Scalar scalar) {
    Integer local = held.get(scalar);
    if (local != null) {
      method.visitInsn(DUP2);
      method.visitVarInsn(DSTORE, local);
    }
    method.visitInsn(DUP2);
    push(scalar);
    method.visitInsn(DUP_X2);
    method.visitInsn(POP);
    method.visitFieldInsn(PUTFIELD, SCALAR, "value", "D");
    if (generator.isTracing() && scalar.isNamed()) {
      push(generator.world());
      callVoid(generator.world(), "trace", push(scalar));
    }
  }

  // Constants and calls

  void push(double number) {
    method.visitLdcInsn(number);
  }

  /** Gives the descriptor of what it has pushed. */
  String push(Object constant) {
    Integer index = constantIndex.get(constant);
    if (index == null) {
      index = constants.size();
      constants.add(constant);
      constantIndex.put(constant, index);
    }
    String descriptor = descriptorOf(constant);
    method.visitFieldInsn(GETSTATIC, ClassGenerator.CLASS, ClassGenerator.field(index), descriptor);
    return descriptor;
  }

  void callRoutine(Value code) {
    Routine routine = generator.routine(code);
    push(routine);
    call(routine, "run", "");
  }

  void step() {
    Object machine = generator.world().machine();
    push(machine);
    callVoid(machine, "step", "");
  }

  /** Takes the error from the stack. */
  void reportError() {
    push(generator.world());
    method.visitInsn(SWAP);
    callVoid(generator.world(), "report", UfpError.class.descriptorString());
  }

  void call(Object receiver, String name, String parameters) {
    invoke(INVOKEVIRTUAL, typeOf(receiver), name, parameters);
  }

  /** Calls a method that gives a double. */
  void invoke(int opcode, Class<?> owner, String name, String parameters) {
    method.visitMethodInsn(opcode, name(owner), name, "(" + parameters + ")D", false);
  }

  private void callVoid(Object receiver, String name, String parameters) {
    String owner = name(typeOf(receiver));
    method.visitMethodInsn(INVOKEVIRTUAL, owner, name, "(" + parameters + ")V", false);
  }
}
