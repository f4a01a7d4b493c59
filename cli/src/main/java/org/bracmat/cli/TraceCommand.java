package org.bracmat.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.bracmat.builtin.io.Arguments;
import org.bracmat.debug.inspect.Refusal;
import org.bracmat.debug.trace.Focus;
import org.bracmat.debug.trace.Tracer;
import org.bracmat.host.Streams;
import org.bracmat.session.ArgumentsJob;
import org.bracmat.session.ExitStatus;
import org.bracmat.session.Job;
import org.bracmat.session.Session;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code bracmat trace}. */
@Command(
    name = "trace",
    description = "Run a program or expressions, and show each step and each attempt of a match.",
    customSynopsis = {
      "bracmat trace [OPTION...] FILE.bra [ARG...]",
      "       bracmat trace [OPTION...] EXPRESSION..."
    },
    sortOptions = false,
    modelTransformer = TraceCommand.OptionsComeFirst.class)
final class TraceCommand implements Callable<Integer> {
  enum When {
    AUTO,
    ALWAYS,
    NEVER
  }

  @Option(
      names = "--line",
      paramLabel = "[FILE:]LINE",
      description = "Show only what starts on this line, with all that it leads to.")
  @Nullable String line;

  @Option(
      names = "--function",
      paramLabel = "NAME",
      description = "Show only the calls of this function or method.")
  @Nullable String function;

  @Option(
      names = "--summary",
      description =
          "In place of the trace, list the sub-patterns with the most attempts: at the end, or"
              + " on Ctrl-C.")
  boolean summary;

  @Option(names = "--color", paramLabel = "WHEN", description = "auto, always or never.")
  When color = When.AUTO;

  @Parameters(arity = "1..*", hidden = true, paramLabel = "FILE.bra|EXPRESSION")
  List<String> operands = new ArrayList<>();

  @Spec @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    try {
      return trace(Invocation.parse(operands.stream().map(Utf8::encode).toList()));
    } catch (UsageError | Refusal mistake) {
      requireNonNull(spec).commandLine().getErr().println("bracmat: " + mistake.getMessage());
      return ExitStatus.BAD_INPUT;
    }
  }

  private int trace(Invocation invocation) {
    if (invocation.form() == Invocation.Form.PROMPT) {
      throw new UsageError("trace needs a file or an expression");
    }
    var focus = new Focus(line, function);
    Arguments arguments = invocation.arguments();
    Job job =
        invocation.form() == Invocation.Form.FILE
            ? invocation.fileJob(arguments)
            : new ArgumentsJob();
    Session session = invocation.session(Streams.ofProcess(), arguments);
    boolean inColor = color == When.ALWAYS || (color == When.AUTO && Ansi.AUTO.enabled());
    Tracer tracer =
        summary ? Tracer.summing(session, focus) : Tracer.printing(session, focus, inColor);
    Runtime.getRuntime().addShutdownHook(new Thread(tracer::cutShort, "bracmat-exit"));
    return tracer.run(job);
  }

  /** From the first word that is no option on, all is the program's, whatever it starts with. */
  static final class OptionsComeFirst implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      command
          .parser()
          .stopAtPositional(true)
          .unmatchedOptionsArePositionalParams(true)
          .caseInsensitiveEnumValuesAllowed(true);
      return command;
    }
  }
}
