package org.bracmat.builtin.io;

import static java.util.Objects.requireNonNull;

import org.bracmat.print.Printer;
import org.bracmat.print.Width;
import org.bracmat.read.ProgramReader;
import org.bracmat.runtime.Halt;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Span;
import org.bracmat.syntax.SyntaxError;
import org.bracmat.syntax.parse.DocumentParser;
import org.bracmat.syntax.parse.Feed;
import org.bracmat.syntax.parse.Reading;
import org.bracmat.syntax.scan.Nesting;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * Reads programs, and evaluates each statement before it reads the next. The last statement is left
 * to the caller, who gets null in its place after a syntax error, which has then been reported.
 */
public final class Programs {
  private enum Origin {
    FILE,
    TEXT,
    EMBEDDER,
    STANDARD_INPUT
  }

  private final Input input;
  private final Output output;
  private final ErrorChannel errors;
  private final Disk disk;
  private boolean withSpans;
  private @Nullable Term latestBrokenArgument;
  private @Nullable Span latestStatement;

  Programs(Input input, Output output, ErrorChannel errors, Disk disk) {
    this.input = input;
    this.output = output;
    this.errors = errors;
    this.disk = disk;
  }

  /** Makes every term that is read from now on remember its place, for an observer. */
  public void rememberAllPlaces() {
    withSpans = true;
  }

  /** Whether {@link #rememberAllPlaces} is in force. */
  public boolean remembersAllPlaces() {
    return withSpans;
  }

  /** Runs a file from an offset on. Its name, in bytes, is in use until the last statement. */
  public @Nullable Reading<Term> runFile(
      Machine machine, String name, Source source, int start, boolean echo) {
    disk.claim(name);
    try {
      return run(machine, reader(source, start, echo), source, Origin.FILE, echo);
    } finally {
      disk.release(name);
    }
  }

  /** Runs the text of an atom or an argument. */
  public @Nullable Reading<Term> runText(Machine machine, Source source, boolean echo) {
    return run(machine, reader(source, 0, echo), source, Origin.TEXT, echo);
  }

  /** Runs text for a caller who reports syntax errors itself: the last statement may have one. */
  public Reading<Term> runUnreported(Machine machine, Source source, int start) {
    return requireNonNull(
        run(machine, reader(source, start, false), source, Origin.EMBEDDER, false));
  }

  /** Runs standard input up to a line feed at which nothing is open. */
  public @Nullable Reading<Term> runLine(Machine machine, boolean prompt) {
    input.begin();
    var reader = new ProgramReader("<stdin>", new TypedLines(prompt));
    return run(machine, reader, null, Origin.STANDARD_INPUT, prompt);
  }

  /** Where the statement that was begun last starts, if it has a place. */
  public @Nullable Span latestStatement() {
    return latestStatement == null ? null : withoutLeadingComments(latestStatement);
  }

  /** Whether a value is the failure of the latest call that met a syntax error. */
  public boolean isSyntaxFailure(Term value) {
    return value instanceof Node call && call.right() == latestBrokenArgument;
  }

  /** What a call gives that has run a program: the last statement, which is evaluated next. */
  Term result(Node call, @Nullable Reading<Term> last) {
    if (last != null) {
      return last.tree();
    }
    latestBrokenArgument = call.right();
    return call.flipped();
  }

  private ProgramReader reader(Source source, int start, boolean echo) {
    return echo
        ? new ProgramReader(source.name(), new EchoedText(source.text(), start))
        : new ProgramReader(source, start, withSpans);
  }

  private @Nullable Reading<Term> run(
      Machine machine, ProgramReader reader, @Nullable Source source, Origin origin, boolean echo) {
    while (true) {
      if (echo) {
        output.write("{?} ");
      }
      Reading<Term> statement = reader.next();
      latestStatement =
          source == null || echo ? null : source.span(statement.start(), statement.end());
      if (statement.malformedBytes() > 0) {
        warnOfMalformedInput(statement.malformedBytes());
      }
      if (statement.fault() != null) {
        return isForgiven(machine, statement.tree(), statement.fault(), origin) ? statement : null;
      }
      if (statement.last()) {
        return statement;
      }
      if (echo) {
        output.write("\n");
      }
      machine.step();
      machine.evaluator().evaluateStatement(statement.tree());
      machine.discarded();
    }
  }

  /** Deals with a syntax error, and tells whether what was read counts as a last statement. */
  private boolean isForgiven(Machine machine, Term fragment, Reading.Fault fault, Origin origin) {
    if (fault.asksToQuit()) {
      throw new Halt.Exit();
    }
    if (origin == Origin.EMBEDDER) {
      return true;
    }
    if (fault.surplusParenthesis() && origin != Origin.FILE) {
      if (origin == Origin.TEXT && errors.kind() == ErrorChannel.Kind.STANDARD_ERROR) {
        errors.write(Utf8.encode(fault.error().render()));
      }
      askWhetherToEnd();
      return true;
    }
    if (errors.kind() == ErrorChannel.Kind.FILE) {
      // A program that logs syntax errors to a file expects all that the original does with them.
      errors.write(fault.originalMessage() + Printer.quoted(fragment, Width.NARROW) + "\n");
      machine.evaluate(fragment);
    } else {
      errors.write(Utf8.encode(fault.error().render()));
      if (origin == Origin.STANDARD_INPUT) {
        input.finishLine();
      }
    }
    return false;
  }

  /** Such a statement runs, misread as the original misreads it. */
  private void warnOfMalformedInput(int bytes) {
    if (errors.kind() != ErrorChannel.Kind.STANDARD_ERROR || latestStatement == null) {
      errors.write("malformed input\n".repeat(bytes));
      return;
    }
    Span place = withoutLeadingComments(latestStatement);
    String reason = "";
    for (SyntaxError error : DocumentParser.parse(Source.ofBytes("", place.text())).errors()) {
      if (error.kind() == SyntaxError.Kind.MISSING_OPERATOR) {
        int start = place.start() + error.span().start();
        place = place.source().span(start, start);
        reason = ": " + error.message();
        break;
      }
    }
    errors.write(Utf8.encode(Messages.at(place, "warning: malformed input" + reason)));
  }

  private static Span withoutLeadingComments(Span statement) {
    String text = statement.source().text();
    int start = statement.start();
    for (int comments = 0; start < statement.end(); start++) {
      char c = text.charAt(start);
      if (c == '{' || c == '}') {
        comments += c == '{' ? 1 : -1;
      } else if (comments == 0 && c > ' ') {
        break;
      }
    }
    return statement.source().span(start, statement.end());
  }

  private void askWhetherToEnd() {
    output.write("\nend session? (y/n)");
    for (int answer = input.read(); answer != 'n'; answer = input.read()) {
      if (answer < 0 || Reading.Fault.isYes(answer)) {
        throw new Halt.Exit();
      }
    }
    input.finishLine();
  }

  /** A text that is shown as it is read: the option {@code ECH}. */
  private final class EchoedText implements Feed {
    private final String text;
    private int next;

    EchoedText(String text, int start) {
      this.text = text;
      this.next = start;
    }

    @Override
    public int read() {
      if (next == text.length() || text.charAt(next) == 0) {
        output.write("\n");
        return -1;
      }
      output.write(text.substring(next, next + 1));
      return text.charAt(next++);
    }

    @Override
    public boolean continuesAfterLine(Nesting nesting) {
      output.write(nesting.prompt());
      return true;
    }
  }

  /** Standard input, which a terminal echoes by itself. */
  private final class TypedLines implements Feed {
    private final boolean prompt;

    TypedLines(boolean prompt) {
      this.prompt = prompt;
    }

    @Override
    public int read() {
      int next = input.read();
      if (next < 0 && prompt) {
        output.write("\n");
      }
      return next;
    }

    @Override
    public boolean continuesAfterLine(Nesting nesting) {
      if (prompt && nesting.isOpen()) {
        boolean inCode = !nesting.inQuotes() && nesting.comments() == 0;
        output.write(nesting.prompt() + "  ".repeat(inCode ? nesting.parentheses() : 0));
      }
      return nesting.isOpen();
    }
  }
}
