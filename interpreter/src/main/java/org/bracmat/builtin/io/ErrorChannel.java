package org.bracmat.builtin.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.bracmat.runtime.Builtin;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** Where messages go, as chosen by {@code err$}. */
public final class ErrorChannel implements Builtin {
  public enum Kind {
    STANDARD_ERROR,
    STANDARD_OUTPUT,
    NOWHERE,
    FILE
  }

  private final Output output;
  private final Disk disk;
  private Kind kind = Kind.STANDARD_ERROR;
  private String name = "";

  ErrorChannel(Output output, Disk disk) {
    this.output = output;
    this.disk = disk;
  }

  public Kind kind() {
    return kind;
  }

  public void write(String bytes) {
    if (kind == Kind.STANDARD_OUTPUT) {
      output.write(bytes);
    } else if (kind == Kind.STANDARD_ERROR || (kind == Kind.FILE && !append(bytes))) {
      output.writeError(bytes);
    }
  }

  @Override
  public Term call(Machine machine, Node call) {
    if (!(call.right() instanceof Atom destination)) {
      return call.flipped();
    }
    name = destination.text();
    kind =
        switch (name) {
          case "stderr" -> Kind.STANDARD_ERROR;
          case "stdout" -> Kind.STANDARD_OUTPUT;
          case "0", "" -> Kind.NOWHERE;
          default -> Kind.FILE;
        };
    if (kind == Kind.FILE && !append("")) {
      kind = Kind.STANDARD_ERROR;
      return call.flipped();
    }
    return call;
  }

  private boolean append(String bytes) {
    try (Disk.Writer file = disk.write(name, false)) {
      file.write(bytes);
      return true;
    } catch (IOException | UncheckedIOException unwritable) {
      return false;
    }
  }
}
