package org.bracmat.ufp;

import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.POP2;

import org.bracmat.ufp.Op.Statement;
import org.bracmat.ufp.Op.Value;
import org.objectweb.asm.Label;

/** The ops that succeed or fail. */
final class Statements {
  /** Does nothing, and succeeds. */
  static final Statement INERT = new Inert();

  private Statements() {}

  /** A comparison, as the instruction and the jump that make it fail. NaN fails only the first. */
  enum Relation {
    EQUAL(DCMPL, IFNE),
    UNEQUAL(DCMPL, IFEQ),
    LESS(DCMPL, IFGE),
    GREATER(DCMPG, IFLE),
    NOT_LESS(DCMPG, IFLT),
    NOT_GREATER(DCMPL, IFGT);

    private final int comparison;
    private final int jump;

    Relation(int comparison, int jump) {
      this.comparison = comparison;
      this.jump = jump;
    }
  }

  static Statement and(Statement first, Statement second) {
    if (first == INERT || second == INERT) {
      return first == INERT ? second : first;
    }
    return new And(first, second);
  }

  static Statement assign(Scalar scalar, Value value) {
    return new Evaluate(new Values.Store(scalar, value));
  }

  private static final class Inert extends Statement {
    @Override
    void emit(MethodEmitter code, Label failure) {}

    @Override
    String label() {
      return "nothing";
    }
  }

  static final class Evaluate extends Statement {
    private final Value value;

    Evaluate(Value value) {
      super(value);
      this.value = value;
    }

    @Override
    void emit(MethodEmitter code, Label failure) {
      code.emit(value);
      code.method().visitInsn(POP2);
    }

    @Override
    String label() {
      return "do";
    }
  }

  static final class Test extends Statement {
    private final Value left;
    private final Relation relation;
    private final Value right;

    Test(Value left, Relation relation, Value right) {
      super(left, right);
      this.left = left;
      this.relation = relation;
      this.right = right;
    }

    @Override
    void emit(MethodEmitter code, Label failure) {
      code.emit(left);
      code.emit(right);
      code.method().visitInsn(relation.comparison);
      code.method().visitJumpInsn(relation.jump, failure);
    }

    @Override
    String label() {
      return "test " + relation;
    }
  }

  static final class And extends Statement {
    private final Statement first;
    private final Statement second;

    private And(Statement first, Statement second) {
      super(first, second);
      this.first = first;
      this.second = second;
    }

    @Override
    void emit(MethodEmitter code, Label failure) {
      code.emit(first, failure);
      code.emit(second, failure);
    }

    @Override
    String label() {
      return "and";
    }
  }

  static final class Or extends Statement {
    private final Statement first;
    private final Statement second;

    Or(Statement first, Statement second) {
      super(first, second);
      this.first = first;
      this.second = second;
    }

    @Override
    void emit(MethodEmitter code, Label failure) {
      var alternative = new Label();
      var end = new Label();
      code.emit(first, alternative);
      code.method().visitJumpInsn(GOTO, end);
      code.method().visitLabel(alternative);
      code.emit(second, failure);
      code.method().visitLabel(end);
    }

    @Override
    String label() {
      return "or";
    }
  }

  static final class Loop extends Statement {
    private final Statement body;

    Loop(Statement body) {
      super(body);
      this.body = body;
    }

    @Override
    void emit(MethodEmitter code, Label failure) {
      var round = new Label();
      var end = new Label();
      code.enterLoop(this);
      code.method().visitLabel(round);
      code.emit(body, end);
      code.step();
      code.method().visitJumpInsn(GOTO, round);
      code.method().visitLabel(end);
      code.leaveLoop();
    }

    @Override
    String label() {
      return "whl";
    }
  }

  /** Reports an error in its body, and fails for it; succeeds otherwise. No operand may wait. */
  static final class Guard extends Statement {
    private final Statement body;

    Guard(Statement body) {
      super(body);
      this.body = body;
    }

    @Override
    void emit(MethodEmitter code, Label failure) {
      var start = new Label();
      var handler = new Label();
      var end = new Label();
      code.method().visitTryCatchBlock(start, handler, handler, MethodEmitter.name(UfpError.class));
      code.method().visitLabel(start);
      code.emit(body, end);
      code.method().visitJumpInsn(GOTO, end);
      code.method().visitLabel(handler);
      code.reportError();
      code.method().visitJumpInsn(GOTO, failure);
      code.method().visitLabel(end);
    }

    @Override
    String label() {
      return "guard";
    }
  }
}
