package org.bracmat.bench;

import java.io.IOException;
import java.util.List;

/** Times the shortest run against the shortest Java program. */
final class StartUp {
  private StartUp() {}

  static void run(Bench bench) throws IOException, InterruptedException {
    List<Timing> timings =
        Timing.inTurn(
            bench.folder(), List.of(Bench.java(Hello.class), List.of(bench.launcher(), "out$hi")));
    Timing bare = timings.get(0);
    Timing ours = timings.get(1);
    Bench.heading("command", "time", "against Java", "memory");
    Bench.row("Java's hello-world", bare.time(), "", bare.memory());
    Bench.row(
        "`bracmat 'out$hi'`",
        ours.time(),
        Bench.times(ours.seconds() / bare.seconds()),
        ours.memory());
  }

  /** The yardstick. */
  static final class Hello {
    private Hello() {}

    public static void main(String[] args) {
      System.out.println("hi");
    }
  }
}
