package org.bracmat.session;

import org.bracmat.builtin.io.Messages;
import org.bracmat.print.Printer;
import org.bracmat.print.Width;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.SyntaxError;
import org.bracmat.syntax.parse.DocumentParser;
import org.bracmat.syntax.parse.Reading;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/** What the prompt says to a line (command-line.md, section 2). Its texts are bytes. */
public record Answer(Term value, long microseconds) {
  /** Evaluates text that was typed on a terminal. */
  public static Answer to(Source typed, Session session) {
    warnOfCallsWithoutDollar(typed, session);
    long start = session.world().stopwatch().microseconds();
    Reading<Term> last = session.world().programs().runUnreported(session.machine(), typed, 0);
    if (last.fault() != null) {
      session.world().output().writeError(Utf8.encode(last.fault().error().render()));
    }
    return to(last.fault() == null ? last : null, session, start);
  }

  /**
   * Evaluates the last statement, which is null after a syntax error, and keeps it for {@code !}.
   */
  static Answer to(@Nullable Reading<Term> last, Session session, long start) {
    Machine machine = session.machine();
    Term value = last == null ? Symbol.NIL.with(Prefixes.INVERTED) : machine.evaluate(last.tree());
    if (!value.failed()) {
      machine.assign(machine.variables().named(""), value);
    }
    return new Answer(value, session.world().stopwatch().microseconds() - start);
  }

  /** The value, if it is shown, without a line end. */
  public String valueLine() {
    return showsValue() ? "{!} " + Printer.plain(value, Width.NARROW) : "";
  }

  /** The status and the time, if they are shown, each line preceded by a line end. */
  public String statusLines() {
    long hundredths = microseconds / 10_000;
    String time = hundredths / 100 + "," + hundredths / 10 % 10 + hundredths % 10 + " sec";
    return (showsValue() ? "\n    S   " + time : "")
        + (value.succeeded() ? "" : value.failed() ? "\n    F" : "\n    I");
  }

  /** The reader takes {@code f(x)} for an atom without a word, as programs may rely on. */
  private static void warnOfCallsWithoutDollar(Source typed, Session session) {
    for (SyntaxError error : DocumentParser.parse(typed).errors()) {
      if (error.kind() == SyntaxError.Kind.MISSING_OPERATOR
          && typed.text().charAt(error.span().start() - 1) != ')') {
        String warning = Messages.at(error.span(), "warning: " + error.message());
        session.world().output().writeError(Utf8.encode(warning));
      }
    }
  }

  private boolean showsValue() {
    return !value.failed() && !value.hasEmptyText();
  }
}
