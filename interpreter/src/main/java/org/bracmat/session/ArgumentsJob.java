package org.bracmat.session;

import org.bracmat.builtin.io.Arguments;
import org.bracmat.builtin.io.Programs;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Variable;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.parse.Reading;
import org.bracmat.term.Atom;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;

/** Evaluates the arguments until one fails (command-line.md, section 1). */
public final class ArgumentsJob implements Job {
  /** The variable in which programs can find the value of the latest argument. */
  private static final String LATEST_VALUE = "?...@#$*~%!";

  @Override
  public int run(Session session) {
    Machine machine = session.machine();
    Arguments arguments = session.world().arguments();
    Programs programs = session.world().programs();
    Variable kept = machine.variables().named(LATEST_VALUE);
    Term latest = Symbol.NIL;
    for (String argument = arguments.take(); argument != null; argument = arguments.take()) {
      String name = "<argument " + arguments.taken() + ">";
      Reading<Term> last =
          programs.runText(machine, Source.ofBytes(name, Atom.token(argument).text()), false);
      if (last == null) {
        return ExitStatus.BAD_INPUT;
      }
      Term value = machine.evaluator().evaluateStatement(last.tree());
      if (value.failed()) {
        return programs.isSyntaxFailure(value) ? ExitStatus.BAD_INPUT : ExitStatus.of(latest);
      }
      latest = value;
      machine.assign(kept, value);
    }
    return ExitStatus.of(latest);
  }
}
