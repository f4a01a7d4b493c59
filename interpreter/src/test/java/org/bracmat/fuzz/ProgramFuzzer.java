package org.bracmat.fuzz;

import java.io.ByteArrayInputStream;
import org.bracmat.print.Printer;
import org.bracmat.print.Width;
import org.bracmat.read.ProgramReader;
import org.bracmat.syntax.Encoding;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.SyntaxError;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.parse.DocumentParser;
import org.bracmat.syntax.parse.Feed;
import org.bracmat.syntax.parse.Reading;
import org.bracmat.syntax.scan.Nesting;
import org.bracmat.term.Term;

/** Reads a file as the editor does, as a program and as standard input, and prints all it finds. */
public final class ProgramFuzzer {
  private ProgramFuzzer() {}

  public static void fuzzerTestOneInput(byte[] file) {
    parse(Source.ofText("editor", Encoding.of(file).text(file)));
    readAll(new ProgramReader(Source.ofBytes("file", Encoding.programBytes(file)), 0, true));
    readAll(new ProgramReader("input", feed(file)));
  }

  private static void parse(Source source) {
    SyntaxTree tree = DocumentParser.parse(source);
    tree.pathTo(source.text().length() / 2).forEach(expression -> tree.span(expression).text());
    for (SyntaxError error : tree.errors()) {
      error.render();
      error.repairs().forEach(repair -> repair.applyTo(source.text()));
    }
  }

  private static void readAll(ProgramReader reader) {
    Reading<Term> reading;
    do {
      reading = reader.next();
      for (Width width : Width.values()) {
        Printer.quoted(reading.tree(), width);
      }
      Printer.plain(reading.tree(), Width.NARROW);
      Printer.str(reading.tree());
      if (reading.fault() != null) {
        reading.fault().error().render();
      }
    } while (!reading.last());
  }

  private static Feed feed(byte[] file) {
    var input = new ByteArrayInputStream(file);
    return new Feed() {
      @Override
      public int read() {
        return input.read();
      }

      @Override
      public boolean continuesAfterLine(Nesting nesting) {
        return nesting.isOpen();
      }
    };
  }
}
