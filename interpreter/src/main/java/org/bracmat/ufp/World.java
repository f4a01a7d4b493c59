package org.bracmat.ufp;

import org.bracmat.print.Sink;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Term;

/** All that compiled code reaches outside its own storage. An interpreter has one. */
final class World {
  private final Machine machine;
  private final Sink output;
  private final RandomSequence random = new RandomSequence();

  World(Machine machine, Sink output) {
    this.machine = machine;
    this.output = output;
  }

  Machine machine() {
    return machine;
  }

  RandomSequence random() {
    return random;
  }

  void write(String bytes) {
    output.write(bytes);
  }

  void report(UfpError error) {
    warn(String.valueOf(error.getMessage()));
  }

  void warn(String message) {
    machine.library().warn("UFP: " + message + "\n");
  }

  // Generated code calls the methods below.

  double out(double value) {
    write(Formats.fixed(value) + " ");
    return value;
  }

  double outln(double value) {
    write(Formats.fixed(value) + "\n");
    return value;
  }

  double eval(Term code) {
    machine.enter(code);
    try {
      machine.evaluate(code);
    } finally {
      machine.leave();
    }
    return 0;
  }

  void trace(Scalar assigned) {
    write(assigned + " = " + Formats.result(assigned.value) + "\n");
  }

  @Override
  public String toString() {
    return "the interpreter";
  }
}
