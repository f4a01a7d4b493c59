package org.bracmat.ufp;

import org.bracmat.print.Sink;
import org.bracmat.runtime.BuiltinObject;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Resolver;
import org.bracmat.term.Cell;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code new$(UFP,CODE)}. An interpreter has one, so that its objects share their {@code rand}. */
public final class UfpConstructor implements BuiltinObject.Constructor {
  private final Sink standardOutput;
  private @Nullable World world;

  public UfpConstructor(Sink standardOutput) {
    this.standardOutput = standardOutput;
  }

  @Override
  public @Nullable Cell construct(Machine machine, Term code) {
    if (world == null) {
      world = new World(machine, standardOutput);
    }
    try {
      Term unit = code.isNil() ? null : new Resolver(machine).stored(code);
      if (unit == null) {
        throw UfpError.at(code, "expected (=UNIT), or a name or a member that holds a unit");
      }
      return Cell.builtIn("UFP", new UfpObject(world, unit));
    } catch (UfpError error) {
      world.report(error);
      return null;
    }
  }
}
