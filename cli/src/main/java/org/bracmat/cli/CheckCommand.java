package org.bracmat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.bracmat.host.Streams;
import org.bracmat.lsp.diagnostics.Report;
import org.bracmat.lsp.diagnostics.Rule;
import org.bracmat.lsp.workspace.SourceFile;
import org.bracmat.lsp.workspace.SourceFiles;
import org.bracmat.lsp.workspace.Workspace;
import org.bracmat.session.ExitStatus;
import org.bracmat.syntax.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bracmat check}. */
@Command(
    name = "check",
    description = "Report errors, warnings and hints, without running anything.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:There are no errors.", "1:There are errors.", "2:A file could not be read."})
final class CheckCommand implements Callable<Integer> {
  @Option(names = "--json", description = "Write one JSON array.")
  boolean json;

  @Option(
      names = "--disable",
      split = ",",
      paramLabel = "CODE",
      description = "Leave out these diagnostics.")
  Set<String> disabled = new HashSet<>();

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A file, a folder with .bra files, or - for standard input.")
  List<String> paths = List.of();

  private final Streams streams;

  CheckCommand() {
    this(Streams.ofProcess());
  }

  CheckCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    PrintWriter errors = new PrintWriter(streams.errors(), true, UTF_8);
    for (String code : disabled) {
      if (!Rule.allCodes().contains(code)) {
        errors.println(
            "bracmat: " + code + " is none of the codes " + String.join(", ", Rule.allCodes()));
        return ExitStatus.BAD_INPUT;
      }
    }
    Report report = new Report(workspace(), disabled);
    InputStream input = new BufferedInputStream(streams.input());
    int status =
        ProgramFiles.forEach(
            paths,
            errors,
            file -> {
              Source source = Source.ofText(file.name(), SourceFiles.decode(file.bytes(input)));
              return report.add(new SourceFile(source, file.path()))
                  ? ExitStatus.FAILURE
                  : ExitStatus.SUCCESS;
            });
    streams.output().write((json ? report.json() : report.text()).getBytes(UTF_8));
    streams.output().flush();
    return status;
  }

  /** All files are known before any is checked, since one may define what another uses. */
  private Workspace workspace() throws InterruptedException, ExecutionException {
    Workspace workspace = new Workspace();
    workspace.addFolderToSearch(Path.of(""));
    ProgramFiles.forEach(
        paths,
        new PrintWriter(Writer.nullWriter()),
        file -> {
          Optional.ofNullable(file.path()).ifPresent(workspace::touch);
          return ExitStatus.SUCCESS;
        });
    return workspace;
  }
}
