package org.bracmat.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** What recording costs, and how soon a step is answered. */
final class Debugging {
  private static final int STEPS = 200;

  /** The line of {@code stepping.bra} at which the list has been built. */
  private static final int FIRST_STOP = 5;

  private Debugging() {}

  static void run(Bench bench) throws IOException, InterruptedException {
    Bench.heading("program", "plain", "recorded", "slower by", "plain memory", "recorded memory");
    for (Path program : bench.programsIn("programs")) {
      compare(bench, program);
    }
    System.out.println("\nWith a list of a million elements in scope:\n");
    step(bench);
  }

  private static void compare(Bench bench, Path program) throws IOException, InterruptedException {
    var plain = new Timing.Contender(List.of(bench.launcher(), "run", program.toString()));
    var recorded =
        new Timing.Contender(List.of(bench.launcher(), "dap"), adapter -> record(adapter, program));
    List<Timing> times = Timing.compete(bench.folder(), List.of(plain, recorded));
    if (!times.get(0).output().equals(times.get(1).output())) {
      throw new IOException(program + " gives other output under the debugger");
    }
    Bench.row(
        Bench.nameOf(program),
        times.get(0).time(),
        times.get(1).time(),
        Bench.times(times.get(1).seconds() / times.get(0).seconds()),
        times.get(0).memory(),
        times.get(1).memory());
  }

  /** Runs up to a breakpoint on the last line, and on to the end. */
  private static String record(Process adapter, Path program) throws IOException {
    var session = new DebugSession(adapter);
    boolean stopped = session.start(program, Files.readAllLines(program).size());
    while (stopped) {
      stopped = session.move("continue");
    }
    return session.leave();
  }

  private static void step(Bench bench) throws IOException, InterruptedException {
    Process adapter =
        new ProcessBuilder(bench.launcher(), "dap")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      var session = new DebugSession(adapter);
      session.start(bench.folder().resolve("stepping.bra"), FIRST_STOP);
      Bench.heading("step", "median", "95th percentile", "slowest", "median with all scopes read");
      time(session, "next, in code", "next");
      time(session, "stepIn, through matches on the list", "stepIn");
      time(session, "stepBack", "stepBack");
    } finally {
      adapter.getOutputStream().close();
      adapter.waitFor();
    }
  }

  private static void time(DebugSession session, String what, String command) throws IOException {
    long[] steps = new long[STEPS];
    long[] withScopes = new long[STEPS];
    for (int i = 0; i < STEPS; i++) {
      long start = System.nanoTime();
      if (!session.move(command)) {
        throw new IOException("the program has ended");
      }
      steps[i] = System.nanoTime() - start;
      session.lookAround();
      withScopes[i] = System.nanoTime() - start;
    }
    Arrays.sort(steps);
    Arrays.sort(withScopes);
    Bench.row(
        what,
        Bench.millis(steps[STEPS / 2]),
        Bench.millis(steps[STEPS * 95 / 100]),
        Bench.millis(steps[STEPS - 1]),
        Bench.millis(withScopes[STEPS / 2]));
  }
}
