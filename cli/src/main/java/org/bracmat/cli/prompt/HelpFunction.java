package org.bracmat.cli.prompt;

import java.util.Optional;
import org.bracmat.builtin.io.Output;
import org.bracmat.lsp.docs.Help;
import org.bracmat.lsp.docs.Markup;
import org.bracmat.lsp.docs.Page;
import org.bracmat.print.Printer;
import org.bracmat.runtime.Builtin;
import org.bracmat.runtime.Machine;
import org.bracmat.session.Session;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;

/**
 * {@code help$name}. It is no variable, so {@code mem$} does not list it, and a program's own
 * {@code help}, such as the one that {@code get$help} defines, takes its place.
 */
record HelpFunction(Output output) implements Builtin {
  static final String HINT = "help$ lists the functions and signs, and help$name explains one.";

  static void addTo(Session session) {
    session.library().add("help", new HelpFunction(session.world().output()));
  }

  @Override
  public Term call(Machine machine, Node call) {
    Optional<Page> page =
        call.right().isNil() ? Optional.of(Help.index()) : Help.about(topic(call.right()));
    String text = page.map(found -> found.write(Markup.TERMINAL)).orElse("No such topic. " + HINT);
    output.write(Utf8.encode(text) + "\n");
    return page.isPresent() ? Symbol.NIL : call.flipped();
  }

  /** A prefix needs no quotes: in {@code help$%} it stands on the empty atom. */
  private static String topic(Term argument) {
    return Utf8.decode(Printer.str(argument));
  }
}
