package org.bracmat.fuzz;

import java.util.Arrays;
import org.bracmat.markup.MarkupReader;
import org.bracmat.markup.MarkupWriter;
import org.bracmat.markup.Nester;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Encoding;
import org.bracmat.term.Term;

/** Reads a file with the options in its first byte, and writes it both flat and nested. */
public final class MarkupFuzzer {
  private static final Machine MACHINE = Machines.isolated();

  private MarkupFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length == 0) {
      return;
    }
    int bits = input[0];
    var options = new MarkupReader.Options((bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0);
    String bytes = Encoding.programBytes(Arrays.copyOfRange(input, 1, input.length));
    Term flat = MarkupReader.read(bytes, options);
    MarkupWriter.write(MACHINE, flat);
    MarkupWriter.write(MACHINE, Nester.nest(MACHINE, flat));
  }
}
