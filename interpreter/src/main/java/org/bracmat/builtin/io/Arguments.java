package org.bracmat.builtin.io;

import java.util.List;
import org.bracmat.runtime.Builtin;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** The command line, as a queue that both the session and {@code arg$} take from. All is bytes. */
public final class Arguments {
  private final String command;
  private final List<String> all;
  private int taken;

  /** The command is the name by which the interpreter was started. */
  public Arguments(String command, List<String> arguments) {
    this.command = command;
    this.all = List.copyOf(arguments);
  }

  /** Takes the next argument off the queue; null if there is none. */
  public @Nullable String take() {
    return taken < all.size() ? all.get(taken++) : null;
  }

  /** The number of the argument that was taken last. */
  public int taken() {
    return taken;
  }

  /** The folder in the command's name, with its final separator; empty if it has none. */
  String commandFolder() {
    return command.substring(0, Math.max(command.lastIndexOf('/'), command.lastIndexOf('\\')) + 1);
  }

  /** {@code arg$}. A class, because a lambda takes milliseconds to link. */
  Builtin function(Seal seal) {
    return new Builtin() {
      @Override
      public Term call(Machine machine, Node call) {
        boolean takesNext = call.right().hasEmptyText();
        if (takesNext) {
          seal.forbid("take an argument off the command line");
        }
        String argument = takesNext ? take() : numbered(call.right());
        return argument == null ? call.flipped() : Atom.token(argument);
      }
    };
  }

  private @Nullable String numbered(Term term) {
    if (all.isEmpty() || !(term instanceof SmallInt number) || !number.isPlain()) {
      return null;
    }
    long index = number.value();
    return index < 0 || index > all.size() ? null : index == 0 ? command : all.get((int) index - 1);
  }
}
