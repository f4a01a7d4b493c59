package org.bracmat.fuzz;

import org.bracmat.json.JsonException;
import org.bracmat.json.JsonReader;
import org.bracmat.json.JsonWriter;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Encoding;
import org.bracmat.syntax.Source;
import org.bracmat.term.Term;

/** Reads a file. A refusal must have a place, and what is accepted must be written as JSON. */
public final class JsonFuzzer {
  private static final Machine MACHINE = Machines.isolated();

  private JsonFuzzer() {}

  public static void fuzzerTestOneInput(byte[] file) throws JsonException {
    String bytes = Encoding.programBytes(file);
    Term tree;
    try {
      tree = JsonReader.read(bytes, MACHINE.algebra());
    } catch (JsonException refusal) {
      Source.ofBytes("file", bytes).column(refusal.offset());
      return;
    }
    JsonReader.read(JsonWriter.write(MACHINE, tree), MACHINE.algebra());
  }
}
