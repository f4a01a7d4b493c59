package org.bracmat.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bracmat.text.Utf8;

/** Runs statements on the original, many to a process, and starts a new one when that dies. */
record Original(Path executable, Path folder) {
  private static final String MARK = "<next statement>";

  /** Forgets all variables but the predefined ones, and the operator that {@code _} stands for. */
  private static final String RESET =
      "tbl$(cat$(,MLencoding abs cat cos fct flt jsn let nestML out sgn sin sub tay toML v),0);"
          + "a b:?_?;put$\""
          + MARK
          + "\";\n";

  private static final Set<Integer> FATAL_ERRORS = Set.of(116, 117);
  private static final Duration PATIENCE = Duration.ofMillis(500);
  private static final long MAX_OUTPUT_BYTES = 1 << 26;
  private static final int POLL_MILLISECONDS = 20;

  /** What a statement that ends the run adds to its output. */
  static String ending(int status) {
    return " [exit status " + status + "]";
  }

  /** The output of each statement; none for one on which the original crashes or hangs. */
  List<Optional<String>> run(List<String> statements) throws IOException, InterruptedException {
    var answers = new ArrayList<Optional<String>>();
    while (answers.size() < statements.size()) {
      answers.addAll(runUntilDeath(statements.subList(answers.size(), statements.size())));
    }
    return answers;
  }

  private List<Optional<String>> runUntilDeath(List<String> statements)
      throws IOException, InterruptedException {
    var program = new StringBuilder(RESET);
    statements.forEach(statement -> program.append(statement).append(";\n").append(RESET));
    Files.writeString(folder.resolve("batch.bra"), program, UTF_8);
    Path output = folder.resolve("batch.out");
    Process process =
        new ProcessBuilder(executable.toString(), "get$\"batch.bra\"")
            .directory(folder.toFile())
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    int status;
    try {
      process.getOutputStream().close();
      awaitEndOrHang(process, output);
    } finally {
      status = process.destroyForcibly().waitFor();
    }
    List<String> pieces = List.of(Files.readString(output, ISO_8859_1).split(MARK, -1));
    if (pieces.size() < 2) {
      throw new IOException(executable + " does not run Bracmat: exit status " + status);
    }
    var answers = new ArrayList<Optional<String>>();
    for (String piece : pieces.subList(1, pieces.size() - 1)) {
      answers.add(Optional.of(Utf8.decode(piece)));
    }
    if (answers.size() < statements.size()) {
      String lastWords = Utf8.decode(pieces.get(pieces.size() - 1)) + ending(status);
      answers.add(FATAL_ERRORS.contains(status) ? Optional.of(lastWords) : Optional.empty());
    }
    return answers;
  }

  /** A hang is processor time without output, so a busy machine does not look like one. */
  private static void awaitEndOrHang(Process process, Path output)
      throws IOException, InterruptedException {
    long size = 0;
    Duration lastProgress = Duration.ZERO;
    while (!process.waitFor(POLL_MILLISECONDS, MILLISECONDS) && size < MAX_OUTPUT_BYTES) {
      Duration used = process.info().totalCpuDuration().orElse(lastProgress);
      if (Files.size(output) > size) {
        size = Files.size(output);
        lastProgress = used;
      } else if (used.minus(lastProgress).compareTo(PATIENCE) > 0) {
        return;
      }
    }
  }
}
