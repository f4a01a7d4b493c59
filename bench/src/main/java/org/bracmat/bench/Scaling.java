package org.bracmat.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Times programs on an input and on ten times that, and one large expansion. */
final class Scaling {
  /** Large enough that start-up does not hide a quadratic step. */
  private static final int SIZE = 100_000;

  private Scaling() {}

  static void run(Bench bench) throws IOException, InterruptedException {
    Bench.heading("program", SIZE + " items", 10 * SIZE + " items", "growth");
    for (Path program : bench.programsIn("scaling")) {
      List<Timing> timings =
          Timing.inTurn(
              bench.folder(),
              List.of(
                  List.of(bench.launcher(), "run", program.toString(), "" + SIZE),
                  List.of(bench.launcher(), "run", program.toString(), "" + 10 * SIZE)));
      Timing small = timings.get(0);
      Timing large = timings.get(1);
      String growth = Bench.times(large.seconds() / small.seconds());
      Bench.row(Bench.nameOf(program), small.time(), large.time(), growth);
    }
    List<String> expansion = List.of(bench.launcher(), "run", "expansion.bra");
    Timing timing = Timing.inTurn(bench.folder(), List.of(expansion)).get(0);
    System.out.println("\n`expansion.bra`: " + timing.time());
  }
}
