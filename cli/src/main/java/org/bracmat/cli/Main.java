package org.bracmat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.util.List;
import org.bracmat.host.Streams;
import org.bracmat.session.ExitStatus;
import org.bracmat.text.Utf8;

/** The {@code bracmat} command. */
public final class Main {
  private static final int INTERNAL_ERROR = 70;

  /**
   * As the first argument these are ours. Anything else starts a run, which never loads picocli.
   */
  private static final List<String> TOOL_WORDS =
      List.of("--help", "--version", "fmt", "check", "trace", "lsp", "dap");

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(arguments));
  }

  private static int run(String[] arguments) {
    try {
      // An editor waits for these, and picocli takes longer to start than they do.
      List<String> words = List.of(arguments);
      if (words.equals(List.of("dap"))) {
        return new DapCommand().call();
      }
      if (words.equals(List.of("lsp")) || words.equals(List.of("lsp", "--stdio"))) {
        return new LspCommand().call();
      }
      if (arguments.length > 0 && TOOL_WORDS.contains(arguments[0])) {
        return Tools.execute(
            ArgumentBytes.of(arguments).stream().map(Utf8::decode).toArray(String[]::new));
      }
      Invocation invocation = Invocation.parse(ArgumentBytes.of(arguments));
      if (invocation.form() == Invocation.Form.EXPRESSIONS
          && TOOL_WORDS.contains(invocation.operands().get(0))) {
        throw new UsageError(invocation.operands().get(0) + " must be the first argument");
      }
      return invocation.run(Streams.ofProcess());
    } catch (UsageError error) {
      errors().println("bracmat: " + error.getMessage());
      return ExitStatus.BAD_INPUT;
    } catch (RuntimeException fault) {
      return reportInternalError(fault);
    }
  }

  /** Tells of a fault in Bracmat itself, and gives the exit status for it. */
  static int reportInternalError(Exception fault) {
    PrintStream errors = errors();
    errors.println("bracmat: internal error: " + fault);
    if (Boolean.getBoolean("bracmat.stackTrace")) {
      fault.printStackTrace(errors);
    } else {
      errors.println("For the details, set BRACMAT_JAVA_OPTS=-Dbracmat.stackTrace=true");
    }
    return INTERNAL_ERROR;
  }

  private static PrintStream errors() {
    return new PrintStream(System.err, true, UTF_8);
  }
}
