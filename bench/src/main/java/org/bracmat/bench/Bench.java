package org.bracmat.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What every suite needs: where things are, and how to print a table. */
record Bench(Path root) {
  String launcher() {
    return root.resolve("bracmat").toString();
  }

  /** The original's executable, if {@code BRACMAT_REFERENCE} names it. */
  Optional<String> original() {
    return Optional.ofNullable(System.getenv("BRACMAT_REFERENCE"))
        .filter(name -> !name.isEmpty())
        .map(name -> Path.of(name).toAbsolutePath().toString());
  }

  Path folder() {
    return root.resolve("bench");
  }

  List<Path> programsIn(String subfolder) throws IOException {
    try (Stream<Path> files = Files.list(folder().resolve(subfolder))) {
      return files.filter(file -> file.toString().endsWith(".bra")).sorted().toList();
    }
  }

  /** The command that runs a yardstick, which is a class of this module, on a bare JVM. */
  static List<String> java(Class<?> program) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return List.of(java, "-cp", "target/classes", program.getName());
  }

  static String nameOf(Path program) {
    return program.getFileName().toString().replace(".bra", "");
  }

  static void heading(String... columns) {
    row(columns);
    System.out.println("| ---".repeat(columns.length).replace("-|", "- |") + " |");
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static String millis(long nanos) {
    return String.format(Locale.ROOT, "%.1f ms", nanos / 1e6);
  }

  static String times(double ratio) {
    return String.format(Locale.ROOT, "%.1fx", ratio);
  }
}
