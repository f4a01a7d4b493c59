package org.bracmat.bench;

import java.io.IOException;
import java.util.List;

/** Times a UFP object against the same loop in Java. */
final class Mandelbrot {
  private Mandelbrot() {}

  static void run(Bench bench) throws IOException, InterruptedException {
    List<Timing> timings =
        Timing.inTurn(
            bench.folder(),
            List.of(Bench.java(InJava.class), List.of(bench.launcher(), "get$\"mandelbrot.bra\"")));
    Timing inJava = timings.get(0);
    Timing ours = timings.get(1);
    if (!ours.output().equals(inJava.output())) {
      throw new IOException("UFP gives " + ours.output() + " but Java " + inJava.output());
    }
    Bench.heading("Mandelbrot set", "time", "against Java");
    Bench.row("Java", inJava.time(), "");
    Bench.row("UFP", ours.time(), Bench.times(ours.seconds() / inJava.seconds()));
  }

  /** The yardstick: {@code mandelbrot.bra} as one would write it in Java. */
  static final class InJava {
    private static final int SIDE = 1200;

    private InJava() {}

    public static void main(String[] args) {
      long rounds = 0;
      for (int row = 0; row < SIDE; row++) {
        for (int column = 0; column < SIDE; column++) {
          rounds += escape(2.5 * column / SIDE - 2, 2.5 * row / SIDE - 1.25);
        }
      }
      System.out.println(rounds);
    }

    private static int escape(double a, double b) {
      double re = 0;
      double im = 0;
      int n = 0;
      for (; n < 1000 && re * re + im * im <= 4; n++) {
        double next = re * re - im * im + a;
        im = 2 * (re * im) + b;
        re = next;
      }
      return n;
    }
  }
}
