package org.bracmat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bracmat.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class TraceCommandTest {
  private static final String PROGRAM =
      """
      small=.!arg:<3;
      1:?a;
      small$2&out$(arg$);
      """;

  @TempDir Path folder;

  @Test
  void endsWithWhyTheMatchFailed() throws Exception {
    assertThat(trace("@(ab:a #)").output())
        .isEqualTo(
            """
            in <argument 1>
            1:1     @(ab:a #)
            1:6       try a # with "ab"
            1:6         try a at position 0
            1:6         match a with "a"
            1:8         try # with "b"
            1:8         fail # with "b"
            1:6       fail a # with "ab"
                    failed with ab
                    why it failed: # wants a number, got "b" at position 1 (1:8)
            """);
  }

  @Test
  void showsACutCharacterAsItsBytes() throws Exception {
    assertThat(trace("@(æøå:? ø x)").output())
        .contains("retry ? with \"æ\\xC3\"", "try ø x with \"\\xB8å\"", "retry ø with \"\\xB8\"")
        .doesNotContain("Ã");
  }

  @Test
  void nestsEveryCall() throws Exception {
    assertThat(trace("f=.g$!arg;g=.!arg;f$a"))
        .extracting(Run::output, Run::errors)
        .containsExactly(
            """
            in <argument 1>
            1:1     f=.g$!arg
                    succeeded with f
            1:11    g=.!arg
                    succeeded with g
            1:19    f$a
            1:3       call f with a
            1:4         g$!arg
            1:13          call g with a
            1:14            !arg
                            succeeded with a
                          return from g
                        succeeded with a
                      return from f
                    succeeded with a
            """,
            "");
  }

  @Test
  void narrowsToAFunction() throws Exception {
    assertThat(trace("--function", "small", program(), "--line").output())
        .isEqualTo(
            """
            in p.bra
            1:7     call small with 2
            1:8       !arg:<3
            1:13        try <3 with "2"
            1:13        match <3 with "2"
                      succeeded with 2
                    return from small
            --line
            """);
  }

  @Test
  void narrowsToALineInColor() throws Exception {
    String output = trace("--line=p.bra:2", "--color=always", program(), "x").output();
    assertThat(output)
        .contains("\033[32mmatch\033[0m \033[1m?a\033[0m with \"1\"")
        .doesNotContain("small")
        .endsWith("\nx\n");
  }

  @Test
  void sumsUpTheAttempts() throws Exception {
    assertThat(trace("--summary", "a b c:? ? x").output())
        .isEqualTo(
            """
                 attempts       retries      failures  sub-pattern
                       10             6             0  <argument 1>:1:9  ?
                       10             0            10  <argument 1>:1:11  x
                        4             3             0  <argument 1>:1:7  ?
                        4             0             4  <argument 1>:1:9  ? x
                        1             0             1  <argument 1>:1:7  ? ? x
                       29 in all
            """);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void sumsUpARunawayMatchWhenItIsInterrupted() throws Exception {
    Process process = start("--summary", "a:?l&out$begun&whl'(!l:a)");
    try (BufferedReader output = process.inputReader(UTF_8)) {
      assertThat(output.readLine()).isEqualTo("begun");
      process.toHandle().destroy();
      assertThat(output.lines()).anyMatch(line -> line.endsWith("in all"));
    }
  }

  @Test
  void saysWhatIsWrongWithItsArguments() throws Exception {
    Run run = trace("--line", "two", "a");
    assertThat(run.errors()).startsWith("bracmat: A line is given as 12 or as FILE:12");
    assertThat(run.status()).isEqualTo(2);
    assertThat(trace("none.bra").errors())
        .isEqualTo("bracmat: cannot read none.bra: no such file\n");
    assertThat(trace("--sumary", program()).errors()).contains("cannot use the option --sumary");
    assertThat(trace("--function", "large", program()).errors()).contains("never came to");
  }

  private String program() throws IOException {
    return Files.writeString(folder.resolve("p.bra"), PROGRAM).getFileName().toString();
  }

  private Run trace(String... arguments) throws IOException, InterruptedException {
    Process process = start(arguments);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    int status = process.waitFor();
    return new Run(output, Files.readString(folder.resolve("errors")), status);
  }

  private Process start(String... arguments) throws IOException {
    List<String> command = MainProcess.command(List.of(), "trace");
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectError(folder.resolve("errors").toFile())
        .start();
  }
}
