package org.bracmat.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.bracmat.builtin.io.Arguments;
import org.bracmat.host.Host;
import org.bracmat.host.Sandbox;
import org.bracmat.host.Streams;
import org.bracmat.host.SystemHost;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Variable;
import org.bracmat.session.Session;
import org.bracmat.syntax.Encoding;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.parse.Reading;
import org.bracmat.term.Handover;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;

/**
 * A Bracmat interpreter with its own variables, streams and files.
 *
 * <pre>{@code
 * try (Interpreter bracmat = Interpreter.builder().sandbox(true).build()) {
 *   bracmat.set("n", Value.number(2));
 *   Value square = bracmat.evaluate("(a+b)^!n+0");
 * }
 * }</pre>
 *
 * <p>Any thread may use it; calls take turns. Interpreters share nothing, and no program can end
 * the JVM. A Bracmat failure is an ordinary {@link Value}. Whatever else ends an evaluation is a
 * {@link BracmatException}, after which the interpreter goes on with its variables as they are.
 */
public final class Interpreter implements AutoCloseable {
  private final Session session;
  private final Machine machine;
  private final Worker worker;

  private Interpreter(Session session, long stepLimit) {
    this.session = session;
    this.machine = session.machine();
    this.worker = new Worker(session, stepLimit);
  }

  /** Starts to describe an interpreter. */
  public static Builder builder() {
    return new Builder();
  }

  /** Evaluates statements that are separated by {@code ;}, and gives the value of the last. */
  public Value evaluate(String code) {
    return evaluate(Source.ofBytes("<text>", Utf8.encode(code)), 0);
  }

  /** Evaluates a program file, also in a sandbox. A {@code #!} first line is skipped. */
  public Value evaluate(Path file) throws IOException {
    Source source =
        Source.ofBytes(file.toString(), Encoding.programBytes(Files.readAllBytes(file)));
    return evaluate(source, source.codeStart());
  }

  /** Evaluates {@code function$argument}. The argument is data: it is not parsed or evaluated. */
  public Value call(String function, Value argument) {
    Term name = Symbol.raw(Utf8.encode(function));
    return worker.run(
        () ->
            exported(machine.evaluate(Node.unfinished(Operator.DOLLAR, name, imported(argument)))));
  }

  /** Assigns a value to a variable. */
  public void set(String name, Value value) {
    worker.run(
        () -> {
          machine.assign(machine.variables().named(Utf8.encode(name)), imported(value));
          return value;
        });
  }

  /** Gives what a variable holds, without evaluating it; empty if there is no such variable. */
  public Optional<Value> get(String name) {
    return worker.run(
        () ->
            Optional.ofNullable(machine.variables().bound(Utf8.encode(name)))
                .map(Variable::get)
                .map(this::exported));
  }

  /**
   * Adds a function that programs call as {@code name$argument}, unless they have a variable of
   * that name. It replaces a predefined function, such as {@code out}. It fails by giving a
   * failure, and may use this interpreter. An exception that it throws ends the evaluation, and
   * reaches the caller as it is.
   *
   * @throws IllegalArgumentException if a built-in function has that name
   */
  public void define(String name, UnaryOperator<Value> function) {
    String bytes = Utf8.encode(name);
    worker.run(
        () -> {
          if (session.isBuiltIn(bytes)) {
            throw new IllegalArgumentException(name + " is a built-in function");
          }
          if (session.library().predefinedNames().contains(bytes)) {
            machine.resize(machine.variables().named(bytes), 0);
          }
          session.library().add(bytes, (unused, call) -> answer(call, function));
          return function;
        });
  }

  /**
   * Makes the evaluation in progress, if there is one, end soon with a {@link BracmatException}.
   * Interrupting the thread that waits for it does the same.
   */
  public void cancel() {
    session.cancel();
  }

  /** Cancels any evaluation and closes the program's files, but not the streams. */
  @Override
  public void close() {
    worker.close();
  }

  private Value evaluate(Source source, int start) {
    return worker.run(
        () -> {
          Reading<Term> last = session.world().programs().runUnreported(machine, source, start);
          if (last.fault() != null) {
            throw BracmatException.of(last.fault().error());
          }
          return exported(machine.evaluate(last.tree()));
        });
  }

  private Term answer(Node call, UnaryOperator<Value> function) {
    session.world().output().flush();
    Value result =
        requireNonNull(
            function.apply(exported(call.right())),
            "a function fails with Value.failure(), not null");
    return Handover.pass(call.flags(), imported(result));
  }

  private Value exported(Term term) {
    return new Value(Transfer.outOf(machine, term));
  }

  private Term imported(Value value) {
    return Transfer.into(machine, value.term());
  }

  /** The settings of an interpreter. */
  public static final class Builder {
    private InputStream input = InputStream.nullInputStream();
    private OutputStream output = System.out;
    private OutputStream errors = System.err;
    private Path workingFolder = Path.of("");
    private List<String> arguments = List.of();
    private boolean sandbox;
    private boolean network = true;
    private long stepLimit = Long.MAX_VALUE;

    private Builder() {}

    /** Sets standard input, which is empty by default. */
    public Builder input(InputStream input) {
      this.input = input;
      return this;
    }

    /** Sets standard output, by default {@code System.out}. It is flushed after each evaluation. */
    public Builder output(OutputStream output) {
      this.output = output;
      return this;
    }

    /** Sets standard error, by default {@code System.err}. */
    public Builder errors(OutputStream errors) {
      this.errors = errors;
      return this;
    }

    /** Sets where relative file names start and commands run, by default the JVM's own folder. */
    public Builder workingFolder(Path workingFolder) {
      this.workingFolder = workingFolder;
      return this;
    }

    /** Sets what {@code arg$} gives. */
    public Builder arguments(List<String> arguments) {
      this.arguments = arguments.stream().map(Utf8::encode).toList();
      return this;
    }

    /** Sets whether file, command and network functions fail. By default they work. */
    public Builder sandbox(boolean sandbox) {
      this.sandbox = sandbox;
      return this;
    }

    /** Sets whether {@code wgt$} and {@code pst$} work. Outside a sandbox they do by default. */
    public Builder network(boolean network) {
      this.network = network;
      return this;
    }

    /**
     * Limits each evaluation to so many steps: statements, calls, rounds of a loop and attempts of
     * a pattern. By default there is no limit.
     */
    public Builder stepLimit(long steps) {
      if (steps <= 0) {
        throw new IllegalArgumentException("the step limit must be positive: " + steps);
      }
      this.stepLimit = steps;
      return this;
    }

    /** Makes a new interpreter. That is cheap: it has no thread while it is idle. */
    public Interpreter build() {
      Host host = new SystemHost(workingFolder, new Streams(input, output, errors), network);
      return new Interpreter(
          new Session(sandbox ? new Sandbox(host) : host, new Arguments("bracmat", arguments)),
          stepLimit);
    }
  }
}
