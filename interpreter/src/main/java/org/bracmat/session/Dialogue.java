package org.bracmat.session;

import org.bracmat.builtin.io.World;
import org.bracmat.read.ProgramReader;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Variable;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;

/** The prompt without a terminal. It lasts until the input ends or {@code main} is assigned to. */
public final class Dialogue implements Job {
  @Override
  public int run(Session session) {
    Machine machine = session.machine();
    World world = session.world();
    Variable main = machine.variables().named("main");
    if (!main.isBound()) {
      machine.assign(main, Symbol.raw("prompt"));
    }
    Term untouched = main.get();
    Term endOfRound = ProgramReader.expression("out$(\" \" bez$)");
    while (main.get() == untouched) {
      long start = world.stopwatch().microseconds();
      Answer answer = Answer.to(world.programs().runLine(machine, true), session, start);
      world.output().write(answer.valueLine() + answer.statusLines());
      machine.evaluate(endOfRound);
    }
    machine.evaluate(ProgramReader.expression("!main"));
    return ExitStatus.SUCCESS;
  }
}
