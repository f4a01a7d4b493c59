package org.bracmat.builtin.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.bracmat.runtime.Builtin;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Encoding;
import org.bracmat.syntax.Source;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/** {@code get$(SOURCE,OPTIONS)} (builtins.md, section 7). */
final class Get implements Builtin {
  private final Input input;
  private final Disk disk;
  private final Programs programs;

  Get(Input input, Disk disk, Programs programs) {
    this.input = input;
    this.disk = disk;
    this.programs = programs;
  }

  @Override
  public Term call(Machine machine, Node call) {
    Term argument = call.right();
    if (!((argument instanceof Node pair ? pair.left() : argument) instanceof Atom source)) {
      return call.flipped();
    }
    Options options = argument instanceof Node pair ? Options.in(pair.right()) : Options.NONE;
    String text = source.text();
    Term result;
    if (options.has(Option.MEM)) {
      result = fromText(machine, call, text, options);
    } else if (text.isEmpty() || text.equals("stdin")) {
      result = fromInput(machine, call, options);
    } else {
      result = fromFile(machine, call, text, options);
    }
    return result == null ? call.flipped() : result;
  }

  private @Nullable Term fromText(Machine machine, Node call, String text, Options options) {
    if (!options.askForProgram()) {
      return Data.read(machine, "<text>", text, options);
    }
    Source source = Source.ofBytes("<text>", text);
    return programs.result(call, programs.runText(machine, source, options.has(Option.ECH)));
  }

  private @Nullable Term fromInput(Machine machine, Node call, Options options) {
    if (options.askForProgram()) {
      return programs.result(call, programs.runLine(machine, options.has(Option.ECH)));
    }
    input.begin();
    String bytes =
        options.askForDocument() ? Encoding.programBytes(input.readAll()) : input.readLine();
    return Data.read(machine, "<stdin>", bytes, options);
  }

  private @Nullable Term fromFile(Machine machine, Node call, String name, Options options) {
    String bytes = contents(name, options);
    if (bytes == null) {
      return null;
    }
    if (options.askForProgram()) {
      Source source = Source.ofBytes(Utf8.decode(name), bytes);
      // A program may well start with #!name, but not with the path of an interpreter.
      int start = bytes.startsWith("#!/") || bytes.startsWith("#! /") ? source.codeStart() : 0;
      return programs.result(
          call, programs.runFile(machine, name, source, start, options.has(Option.ECH)));
    }
    Term data = Data.read(machine, Utf8.decode(name), bytes, options);
    return data != null && options.has(Option.TXT) && bytes.indexOf(0) >= 0 ? data.flipped() : data;
  }

  /** A method of its own, so that a large file is not held twice while it is read. */
  private @Nullable String contents(String name, Options options) {
    byte[] file = disk.read(name);
    if (file == null) {
      return null;
    }
    return options.askForProgram() || options.askForDocument()
        ? Encoding.programBytes(file)
        : new String(file, ISO_8859_1);
  }
}
