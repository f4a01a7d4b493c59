package org.bracmat.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the command from the classes under test, with the options that it is shipped with. */
final class MainProcess {
  private MainProcess() {}

  static List<String> command(List<String> javaOptions, String... arguments) {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("@" + Path.of("src/main/archive/lib/jvm.options").toAbsolutePath());
    command.addAll(javaOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** An orphan that nobody waits for stays alive as a zombie, which has no command any more. */
  static boolean endsWithin(ProcessHandle process, int seconds) throws InterruptedException {
    for (int i = 0; i < 10 * seconds; i++) {
      if (process.info().command().isEmpty()) {
        return true;
      }
      Thread.sleep(100);
    }
    return false;
  }
}
