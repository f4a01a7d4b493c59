package org.bracmat.ufp;

import java.util.List;
import org.objectweb.asm.Label;

/** A piece of compiled code: a {@link Value} or a {@link Statement}. */
abstract class Op {
  private final List<? extends Op> operands;
  private final int size;
  private final boolean reentrant;
  private final boolean enclosesLoop;

  Op(List<? extends Op> operands, boolean reentrant) {
    this.operands = operands;
    int total = 1;
    boolean reenters = reentrant;
    boolean loops = false;
    for (Op operand : operands) {
      total += operand.size;
      reenters |= operand.reentrant;
      loops |= operand.enclosesLoop || operand instanceof Statements.Loop;
    }
    this.size = total;
    this.reentrant = reenters;
    this.enclosesLoop = loops;
  }

  final List<? extends Op> operands() {
    return operands;
  }

  /** The number of ops in its tree. */
  final int size() {
    return size;
  }

  /** Whether it may run Bracmat code, which may run this object again and change any variable. */
  final boolean isReentrant() {
    return reentrant;
  }

  final boolean isInnermostLoop() {
    return this instanceof Statements.Loop && !enclosesLoop;
  }

  /** Its line in a listing. */
  abstract String label();

  /** An op that gives a double. */
  abstract static class Value extends Op {
    Value(List<? extends Op> operands, boolean reentrant) {
      super(operands, reentrant);
    }

    Value(Op... operands) {
      super(List.of(operands), false);
    }

    /** Emits code that pushes the value. */
    abstract void emit(MethodEmitter code);
  }

  /** An op that succeeds or fails. */
  abstract static class Statement extends Op {
    Statement(Op... operands) {
      super(List.of(operands), false);
    }

    /** Emits code that falls through on success, and jumps to the label on failure. */
    abstract void emit(MethodEmitter code, Label failure);
  }
}
