package org.bracmat.builtin.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.bracmat.print.Printer;
import org.bracmat.print.Sink;
import org.bracmat.runtime.Builtin;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Handover;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;

/** {@code put$} and {@code lst$}, which choose their destination alike (printing.md, section 5). */
final class Writing implements Builtin {
  enum Style {
    PUT,
    LIST
  }

  private final Style style;
  private final Output output;
  private final Disk disk;
  private final ErrorChannel errors;

  Writing(Style style, Output output, Disk disk, ErrorChannel errors) {
    this.style = style;
    this.output = output;
    this.disk = disk;
    this.errors = errors;
  }

  @Override
  public Term call(Machine machine, Node call) {
    if (!(call.right() instanceof Node list) || !list.is(Operator.COMMA)) {
      return toScreen(machine, call, call.right(), Options.NONE);
    }
    Term subject = list.left();
    Options options = Options.in(list.right());
    if (options.areAllForWriting()) {
      return options.has(Option.MEM)
          ? toAtom(machine, subject, options)
          : toScreen(machine, call, subject, options);
    }
    if (list.right() instanceof Node tail && tail.is(Operator.COMMA)) {
      Options afterName = Options.in(tail.right());
      if (afterName.has(Option.BLB)) {
        return toBlob(call, subject, tail.left(), afterName);
      }
      if (afterName.areAllForWriting() && tail.left() instanceof Atom name) {
        return toFile(machine, call, subject, name.text(), afterName);
      }
    }
    return toScreen(machine, call, list, options);
  }

  private Term toScreen(Machine machine, Node call, Term subject, Options options) {
    return result(call, subject, write(machine, subject, options, Listing.Frame.SCREEN, output));
  }

  private Term toAtom(Machine machine, Term subject, Options options) {
    var text = new Collector();
    boolean complete = write(machine, subject, options, Listing.Frame.SOURCE, text);
    Term atom = Symbol.raw(text.bytes.toString());
    return complete ? atom : atom.flipped();
  }

  private Term toFile(Machine machine, Node call, Term subject, String name, Options options) {
    try (Disk.Writer file = disk.write(name, options.has(Option.NEW))) {
      return result(call, subject, write(machine, subject, options, Listing.Frame.SOURCE, file));
    } catch (IOException | UncheckedIOException e) {
      return refuse(call, name, e);
    }
  }

  private Term toBlob(Node call, Term subject, Term file, Options options) {
    if (!(subject instanceof Atom blob)
        || !(file instanceof Atom name)
        || !(options.has(Option.APP) || options.has(Option.NEW))) {
      return call.flipped();
    }
    try (Disk.Writer writer = disk.write(name.text(), !options.has(Option.APP))) {
      writer.write(Blob.decode(blob.text()));
      return call;
    } catch (IOException | UncheckedIOException e) {
      return refuse(call, name.text(), e);
    }
  }

  /** False if a listing stopped at a name without a variable. */
  private boolean write(
      Machine machine, Term subject, Options options, Listing.Frame frame, Sink sink) {
    if (style == Style.PUT) {
      Printer.plain(subject, options.width(), sink);
      return true;
    }
    Listing.Frame chosen = options.has(Option.RAW) ? Listing.Frame.RAW : frame;
    return new Listing(machine.variables(), chosen, options.width(), sink).list(subject);
  }

  private static Term result(Node call, Term subject, boolean complete) {
    Term result = complete ? subject : subject.flipped();
    return call.right().is(Operator.COMMA)
        ? Handover.bequeath(call.flags(), result)
        : Handover.pass(call.flags(), result);
  }

  private Term refuse(Node call, String name, Exception cause) {
    errors.write(
        cause instanceof UncheckedIOException failedWrite
            ? "cannot write " + name + ": " + failedWrite.getMessage() + "\n"
            : "cannot open " + name + "\n");
    return call.flipped();
  }

  private static final class Collector implements Sink {
    private final StringBuilder bytes = new StringBuilder();

    @Override
    public void write(String piece) {
      bytes.append(piece);
    }
  }
}
