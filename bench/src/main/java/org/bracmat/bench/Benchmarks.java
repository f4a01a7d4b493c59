package org.bracmat.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the suites that are named, or all. A name that ends in {@code .bra} is one program. */
public final class Benchmarks {
  private interface Suite {
    void run(Bench bench) throws IOException, InterruptedException;
  }

  private Benchmarks() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Map<String, Suite> suites = new LinkedHashMap<>();
    suites.put("programs", bench -> Programs.compare(bench, bench.programsIn("programs")));
    suites.put("styles", bench -> Programs.compare(bench, bench.programsIn("styles")));
    suites.put("start", StartUp::run);
    suites.put("scaling", Scaling::run);
    suites.put("lsp", Typing::run);
    suites.put("ufp", Mandelbrot::run);
    suites.put("debugger", Debugging::run);

    var bench = new Bench(Path.of(System.getProperty("bracmat.root", "")).toAbsolutePath());
    for (String name : args.length > 0 ? List.of(args) : List.copyOf(suites.keySet())) {
      Suite suite = suites.get(name);
      System.out.println("\n## " + name + "\n");
      if (suite != null) {
        suite.run(bench);
      } else if (name.endsWith(".bra")) {
        Programs.compare(bench, List.of(Path.of(name).toAbsolutePath()));
      } else {
        throw new IllegalArgumentException(name + " is none of " + suites.keySet());
      }
    }
  }
}
