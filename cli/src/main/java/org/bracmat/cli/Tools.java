package org.bracmat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The help, and the subcommands that are tools. Each is a {@code Callable<Integer>}. */
@Command(
    name = "bracmat",
    subcommands = {
      // One a line; Main.TOOL_WORDS must have its name.
      FormatCommand.class,
      LspCommand.class,
      CheckCommand.class,
      DapCommand.class,
      TraceCommand.class,
    },
    customSynopsis = {
      "bracmat [OPTION...] [run] FILE.bra [ARG...]",
      "       bracmat [OPTION...] EXPRESSION...",
      "       bracmat [OPTION...] [-i FILE [ARG...]]",
      "       bracmat COMMAND [--help] ...",
    },
    description = {
      "",
      "Runs a program, whose ARGs are for arg$; or evaluates expressions in turn,",
      "as in  bracmat 'get$\"x.bra\"' in out;  or starts the prompt.",
      "",
      "Options:",
      "  -i FILE         Load FILE, then start the prompt.",
      "      --sandbox   Make file, command and network functions fail.",
      "      --no-network",
      "                  Leave out HTTP (also BRACMAT_NO_NETWORK=1).",
    },
    commandListHeading = "%nCommands:%n")
final class Tools {
  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  @Option(
      names = "--help",
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  static int execute(String... arguments) {
    var commandLine = new CommandLine(new Tools());
    commandLine.getCommandSpec().version(Version.banner());
    return commandLine
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(System.out, true, UTF_8))
        .setErr(new PrintWriter(System.err, true, UTF_8))
        .setExecutionExceptionHandler((fault, command, parsed) -> Main.reportInternalError(fault))
        .execute(arguments);
  }
}
