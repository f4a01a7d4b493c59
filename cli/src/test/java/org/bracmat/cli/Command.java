package org.bracmat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.bracmat.testing.Run;

/** Runs shell scripts as a user would type them, in a folder and with a home of their own. */
record Command(Path home, Map<String, String> environment) {
  Run run(Path folder, String script) throws IOException, InterruptedException {
    // In a file, the script is safe from the locale of this JVM.
    Path scratch = Files.createTempDirectory(home, "run");
    Path file = Files.writeString(scratch.resolve("script"), script, UTF_8);
    Path output = scratch.resolve("output");
    Path errors = scratch.resolve("errors");
    var builder =
        new ProcessBuilder("/bin/sh", file.toString())
            .directory(folder.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder.environment().put("HOME", home.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    Process shell = builder.start();
    shell.getOutputStream().close();
    try {
      assertThat(shell.waitFor(120, SECONDS)).as("%s has ended", script).isTrue();
    } finally {
      shell.descendants().forEach(ProcessHandle::destroyForcibly);
      shell.destroyForcibly();
    }
    return new Run(
        Files.readString(output, UTF_8), Files.readString(errors, UTF_8), shell.exitValue());
  }
}
