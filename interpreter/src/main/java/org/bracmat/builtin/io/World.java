package org.bracmat.builtin.io;

import org.bracmat.host.Host;
import org.bracmat.runtime.Builtin;
import org.jspecify.annotations.Nullable;

/** One interpreter's streams, open files and arguments, and the functions that use them. */
public final class World {
  private final Host host;
  private final Arguments arguments;
  private final Seal seal = new Seal();
  private final Stopwatch stopwatch;
  private final Output output;
  private final Input input;
  private final Disk disk;
  private final ErrorChannel errors;
  private final Programs programs;
  private @Nullable FileTable files;

  public World(Host host, Arguments arguments) {
    this.host = host;
    this.arguments = arguments;
    stopwatch = new Stopwatch(host);
    output = new Output(host.streams(), seal);
    input = new Input(host.streams().input(), output, stopwatch, seal);
    disk = new Disk(host, output, arguments.commandFolder(), seal);
    errors = new ErrorChannel(output, disk);
    programs = new Programs(input, output, errors, disk);
  }

  public Arguments arguments() {
    return arguments;
  }

  public Seal seal() {
    return seal;
  }

  public Stopwatch stopwatch() {
    return stopwatch;
  }

  public Output output() {
    return output;
  }

  public Input input() {
    return input;
  }

  public ErrorChannel errors() {
    return errors;
  }

  public Programs programs() {
    return programs;
  }

  public boolean hasNetwork() {
    return host.hasNetwork();
  }

  /** The function of this name, if it is one that reaches the world. */
  public @Nullable Builtin function(String name) {
    return switch (name) {
      case "arg" -> arguments.function(seal);
      case "clk" -> (machine, call) -> system().clock();
      case "err" -> seal.guard("redirect messages", errors);
      case "fil" -> seal.guard(Disk.USE, files());
      case "get" -> new Get(input, disk, programs);
      case "lst" -> new Writing(Writing.Style.LIST, output, disk, errors);
      case "pst" -> seal.guard("use the network", web()::post);
      case "put" -> new Writing(Writing.Style.PUT, output, disk, errors);
      case "ren" -> seal.guard(Disk.USE, (machine, call) -> system().rename(call));
      case "rmv" -> seal.guard(Disk.USE, (machine, call) -> system().remove(call));
      case "sys" -> seal.guard("run commands", system()::runCommand);
      case "tme" -> (machine, call) -> system().time(call);
      default -> null;
    };
  }

  /** {@code wgt$}, which does not exist without a network. */
  public @Nullable Builtin webGet() {
    return hasNetwork() ? seal.guard("use the network", web()::get) : null;
  }

  /** Sends off all that has been written, to standard output and to files. */
  public void flush() {
    try {
      output.flush();
    } finally {
      if (files != null) {
        files.flush();
      }
    }
  }

  /** For after an error, which matters more than output that cannot be written. */
  public void flushIfPossible() {
    try {
      flush();
    } catch (Output.Lost lesserEvil) {
      // The error is reported instead.
    }
  }

  /** Lets reading go on after an end of input, as on a terminal, and writing after a failure. */
  public void reopenStreams() {
    input.reopen();
    output.reopen();
  }

  public void close() {
    flushIfPossible();
    if (files != null) {
      files.closeAll();
    }
  }

  private FileTable files() {
    if (files == null) {
      files = new FileTable(disk, errors);
    }
    return files;
  }

  private SystemFunctions system() {
    return new SystemFunctions(host, output, stopwatch);
  }

  private WebFunctions web() {
    return new WebFunctions(host, errors, stopwatch);
  }
}
