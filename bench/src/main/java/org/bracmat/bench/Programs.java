package org.bracmat.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times programs here and on the original, and checks that both print the same. */
final class Programs {
  private Programs() {}

  static void compare(Bench bench, List<Path> programs) throws IOException, InterruptedException {
    Bench.heading("program", "ours", "original", "speed-up", "our memory", "original's memory");
    double product = 1;
    for (Path program : programs) {
      String expression = "get$\"" + program + "\"";
      var commands = new ArrayList<List<String>>();
      commands.add(List.of(bench.launcher(), expression));
      bench.original().ifPresent(original -> commands.add(List.of(original, expression)));
      List<Timing> timings = Timing.inTurn(bench.folder(), commands);
      Timing ours = timings.get(0);
      if (timings.size() == 1) {
        Bench.row(Bench.nameOf(program), ours.time(), "", "", ours.memory(), "");
        continue;
      }
      Timing theirs = timings.get(1);
      if (!ours.output().equals(theirs.output())) {
        throw new IOException(
            program + " prints\n" + ours.output() + "but on the original\n" + theirs.output());
      }
      double ratio = theirs.seconds() / ours.seconds();
      product *= ratio;
      Bench.row(
          Bench.nameOf(program),
          ours.time(),
          theirs.time(),
          Bench.times(ratio),
          ours.memory(),
          theirs.memory());
    }
    if (bench.original().isPresent()) {
      String mean = Bench.times(Math.pow(product, 1.0 / programs.size()));
      Bench.row("geometric mean", "", "", mean, "", "");
    }
  }
}
