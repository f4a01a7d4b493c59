package org.bracmat.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A command as a whole process: its median wall time, its highest peak memory, and its output. */
record Timing(double seconds, long peakKilobytes, String output) {
  private static final int RUNS = Integer.parseInt(System.getenv().getOrDefault("BENCH_RUNS", "5"));

  /** GNU time reports the peak resident set. Without it, memory is not measured. */
  private static final Path TIME = Path.of("/usr/bin/time");

  /** Talks to a process until that is about to end, and gives the output of its program. */
  interface Dialogue {
    String with(Process process) throws IOException;
  }

  /** A command, and what is said to it. */
  record Contender(List<String> command, Dialogue dialogue) {
    /** One that gets no input. */
    Contender(List<String> command) {
      this(command, Contender::listen);
    }

    private static String listen(Process process) throws IOException {
      process.getOutputStream().close();
      return new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    }
  }

  static List<Timing> inTurn(Path folder, List<List<String>> commands)
      throws IOException, InterruptedException {
    return compete(folder, commands.stream().map(Contender::new).toList());
  }

  /** Runs the commands in turn, several times over, so that a change in load hits all alike. */
  static List<Timing> compete(Path folder, List<Contender> commands)
      throws IOException, InterruptedException {
    List<List<Timing>> runs = new ArrayList<>();
    commands.forEach(command -> runs.add(new ArrayList<>()));
    for (int round = 0; round < RUNS; round++) {
      for (int i = 0; i < commands.size(); i++) {
        runs.get(i).add(once(folder, commands.get(i)));
      }
    }
    return runs.stream().map(Timing::summary).toList();
  }

  String time() {
    return String.format(Locale.ROOT, "%.3f s", seconds);
  }

  String memory() {
    return peakKilobytes == 0 ? "not measured" : peakKilobytes / 1024 + " MB";
  }

  private static Timing summary(List<Timing> runs) {
    double[] seconds = runs.stream().mapToDouble(Timing::seconds).sorted().toArray();
    long peak = runs.stream().mapToLong(Timing::peakKilobytes).max().orElseThrow();
    return new Timing(seconds[seconds.length / 2], peak, runs.get(0).output);
  }

  private static Timing once(Path folder, Contender contender)
      throws IOException, InterruptedException {
    List<String> command = contender.command();
    Path peak = Files.createTempFile("bracmat-bench", ".peak");
    try {
      var measured = new ArrayList<>(command);
      if (Files.isExecutable(TIME) && System.getProperty("os.name").equals("Linux")) {
        measured.addAll(0, List.of(TIME.toString(), "--format=%M", "--output=" + peak));
      }
      var builder = new ProcessBuilder(measured).directory(folder.toFile());
      long start = System.nanoTime();
      Process process = builder.redirectErrorStream(true).start();
      String output = contender.dialogue().with(process);
      if (process.waitFor() != 0) {
        throw new IOException(command + " ended with " + process.exitValue() + ":\n" + output);
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      String kilobytes = Files.readString(peak).strip();
      return new Timing(seconds, kilobytes.isEmpty() ? 0 : Long.parseLong(kilobytes), output);
    } finally {
      Files.delete(peak);
    }
  }
}
