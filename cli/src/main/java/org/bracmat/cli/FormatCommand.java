package org.bracmat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.bracmat.host.Streams;
import org.bracmat.lsp.format.FormatOptions;
import org.bracmat.lsp.format.FormatOptions.LineWidth;
import org.bracmat.lsp.format.Formatter;
import org.bracmat.lsp.format.Formatting;
import org.bracmat.session.ExitStatus;
import org.bracmat.syntax.Encoding;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.SyntaxError;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.parse.DocumentParser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bracmat fmt}. */
@Command(
    name = "fmt",
    description = "Give programs the layout of lst$, and keep their comments.",
    sortOptions = false,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:All is well.",
      "1:--check found a file that would change.",
      "2:A file or a statement could not be formatted."
    })
final class FormatCommand implements Callable<Integer> {
  @Option(names = "--check", description = "Change nothing; name the files that would change.")
  boolean check;

  @Option(names = "--diff", description = "Change nothing; show the changes.")
  boolean diff;

  @Option(names = "--wide", description = "Use the longer lines of the option WYD.")
  boolean wide;

  @Option(names = "--narrow", description = "Do not, even if the file's own lst$ says WYD.")
  boolean narrow;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A file, a folder with .bra files, or - for standard input.")
  List<String> paths = List.of();

  private final InputStream input;
  private final OutputStream output;
  private final PrintWriter errors;

  FormatCommand() {
    this(Streams.ofProcess());
  }

  FormatCommand(Streams streams) {
    // Unbuffered, Java 17 seeks in order to read all bytes, which a pipe refuses.
    input = new BufferedInputStream(streams.input());
    output = streams.output();
    errors = new PrintWriter(streams.errors(), true, UTF_8);
  }

  @Override
  public Integer call() throws InterruptedException, ExecutionException {
    if (wide && narrow) {
      errors.println("bracmat: choose either --wide or --narrow");
      return ExitStatus.BAD_INPUT;
    }
    return ProgramFiles.forEach(paths, errors, this::format);
  }

  private int format(ProgramFiles.File file) throws IOException {
    byte[] before = file.bytes(input);
    Encoding encoding = Encoding.of(before);
    SyntaxTree tree = DocumentParser.parse(source(file.name(), before, encoding));
    LineWidth width = wide ? LineWidth.WIDE : narrow ? LineWidth.NARROW : LineWidth.AUTO;
    Formatting formatting = Formatter.format(tree, new FormatOptions(width, false));
    String text = tree.source().text();
    byte[] after = encoding.encode(formatting.applyTo(text));
    boolean changes = !Arrays.equals(before, after);
    Path path = file.path();
    if (diff && changes) {
      output.write(UnifiedDiff.of(file.name(), before, after, text, formatting.edits()));
    } else if (check && changes) {
      output.write((file.name() + "\n").getBytes(UTF_8));
    } else if (path == null && !check && !diff) {
      output.write(after);
    } else if (path != null && changes) {
      AtomicFile.replace(path, after);
    }
    if (reportWhatIsLeft(tree, formatting)) {
      return ExitStatus.BAD_INPUT;
    }
    return check && changes ? ExitStatus.FAILURE : ExitStatus.SUCCESS;
  }

  private static Source source(String name, byte[] bytes, Encoding encoding) throws IOException {
    String text = encoding.text(bytes);
    if (encoding != Encoding.OTHER) {
      return Source.ofText(name, text);
    }
    if (!Encoding.programBytes(bytes).equals(text)) {
      throw new IOException("it is not in the encoding that its byte order mark announces");
    }
    return Source.ofBytes(name, text);
  }

  /** Tells of the statements that were left as they were, and whether there are any. */
  private boolean reportWhatIsLeft(SyntaxTree tree, Formatting formatting) {
    for (SyntaxError error : tree.errors()) {
      errors.println(error.render().stripTrailing());
    }
    for (Formatting.Refusal refusal : formatting.refusals()) {
      errors.println(refusal.statement() + ": error: " + refusal.message());
    }
    return !tree.errors().isEmpty() || !formatting.refusals().isEmpty();
  }
}
