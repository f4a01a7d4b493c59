package org.bracmat.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bracmat.debug.testing.Client;
import org.bracmat.debug.testing.Json;
import org.bracmat.debug.testing.Wire;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The faults that debug adapters are known for, each ruled out on the real process. */
class DapProcessTest {
  @TempDir Path folder;
  private Process process;
  private Client editor;

  @AfterEach
  void end() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }

  @Test
  void everyByteOfStandardOutputBelongsToAMessage() throws Exception {
    // Where no large pages are set up, the JVM warns of it.
    start(MainProcess.command(List.of("-XX:+UseLargePages"), "dap"));
    launch("out$hello;out$\"é汉\";sys$\"echo shell\";");
    assertThat(editor.begin()).isFalse();
    assertThat(editor.output("stdout")).isEqualToNormalizingNewlines("hello\né汉\nshell\n");
    editor.ask("disconnect");
    assertEnds();
  }

  @Test
  void responsesComeBeforeTheEventsThatTheyCause() throws Exception {
    start();
    launch("whl'(a b:? b)", "stopOnEntry", true);
    editor.begin();
    var expected =
        new ArrayList<>(
            List.of(
                "initialize",
                "initialized",
                "launch",
                "configurationDone",
                "stopped",
                "bracmat/match"));
    for (int i = 0; i < 1000; i++) {
      String command = i % 10 == 9 ? "stepBack" : "stepIn";
      editor.move(command);
      Collections.addAll(expected, command, "stopped", "bracmat/match");
    }
    assertThat(editor.order()).isEqualTo(expected);
  }

  @Test
  void breakpointsAndConfigurationDoneMayComeBeforeTheLaunch() throws Exception {
    start();
    Path program = Files.writeString(folder.resolve("main.bra"), "out$first;");
    editor.initialize();
    assertThat(editor.breakAt(program, 1).get(0).text("verified")).isEqualTo("true");
    editor.ask("configurationDone");
    editor.ask("launch", "program", program);
    assertThat(editor.awaitStop()).isTrue();
    assertThat(editor.output("stdout")).isEmpty();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFileIsKnownUnderAnySpellingAndReportedInTheEditors() throws Exception {
    start();
    Path real = Files.createDirectory(folder.resolve("real dir"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);
    Files.writeString(real.resolve("main.bra"), "get$\"../link/lib.bra\";");
    Files.writeString(real.resolve("lib.bra"), "inside;");
    Path program = link.resolve("main.bra");
    Path library = real.resolve("../real dir/lib.bra");
    editor.initialize();
    editor.ask("launch", "program", program);
    editor.breakAt(library, 1);
    editor.begin();
    assertThat(editor.frames())
        .extracting(frame -> frame.text("source.path"))
        .containsExactly(library.toString(), program.toString());
  }

  @Test
  void columnsAgreeWithTheEditorsInAnyEncoding() throws Exception {
    start();
    editor.initialize();
    Path program = Files.writeString(folder.resolve("main.bra"), "a");
    editor.ask("launch", "program", program);
    editor.begin();
    String text = "\"😀\"&x;\r\n\té&y;";
    for (byte[] file :
        List.of(text.getBytes(UTF_8), ("\uFEFF" + text).getBytes(UTF_8), text.getBytes(UTF_16))) {
      Files.write(program, file);
      editor.breakAt(
          program, Client.map("line", 1, "column", 6), Client.map("line", 2, "column", 4));
      editor.move("restart");
      assertThat(place(editor.top())).isEqualTo("1:6-7");
      editor.move("continue");
      assertThat(place(editor.top())).isEqualTo("2:4-5");
    }
  }

  @Test
  void longAndDeepCodeHasItsBreakpoints() throws Exception {
    start();
    Path program =
        launch(
            "a ".repeat(100_000)
                + ":?x;\n"
                + "(a,".repeat(10_000)
                + "b"
                + ")".repeat(10_000)
                + ":?y;");
    editor.breakAt(program, 2);
    editor.begin();
    assertThat(editor.variable("Globals", "x").number("indexedVariables")).isEqualTo(100_000);
  }

  @Test
  void aProgramThatWaitsForInputCanBePausedAndLeft() throws Exception {
    start();
    launch("get'();");
    editor.ask("configurationDone");
    editor.awaitOutput("console", "waits for input");
    assertThat(editor.move("pause")).isTrue();
    assertThat(editor.code()).isEqualTo("get'()");
    editor.ask("disconnect");
    assertEnds();
  }

  @Test
  void leavesWhenItsInputEndsBeforeTheLaunch() throws Exception {
    start();
    editor.initialize();
    editor.close();
    assertEnds();
  }

  @Test
  void leavesWhenItsInputEndsDuringAnEndlessLoop() throws Exception {
    start();
    launch("out$begun;whl'a");
    editor.ask("configurationDone");
    editor.awaitOutput("stdout", "begun");
    editor.close();
    assertEnds();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void leavesWhenItsParentDiesThoughItsInputStaysOpen() throws Exception {
    // The second command keeps the pipe open after the shell has gone.
    var command =
        new ArrayList<>(List.of("/bin/sh", "-c", "{ cat; exec sleep 60; } | \"$@\"", "sh"));
    command.addAll(MainProcess.command(List.of(), "dap"));
    start(command);
    editor.initialize();
    ProcessHandle adapter =
        process
            .children()
            .filter(child -> child.info().command().orElse("").endsWith("java"))
            .findFirst()
            .orElseThrow();
    List<ProcessHandle> others = process.children().toList();
    try {
      process.destroyForcibly();
      assertThat(MainProcess.endsWithin(adapter, 30)).isTrue();
    } finally {
      others.forEach(ProcessHandle::destroyForcibly);
    }
  }

  @Test
  void largeValuesDoNotPileUpInTheRecord() throws Exception {
    start(MainProcess.command(List.of("-Xmx200m"), "dap"));
    launch(
        "x:?s&0:?n&whl'(1+!n:~>17:?n&str$(!s !s):?s);0:?n&whl'(1+!n:<10000:?n&str$(!s !n):?t);out$!n;");
    assertThat(editor.begin()).isFalse();
    assertThat(editor.output("stdout")).isEqualTo("9999\n");
  }

  private void start() throws IOException {
    start(MainProcess.command(List.of(), "dap"));
  }

  private void start(List<String> command) throws IOException {
    var builder = new ProcessBuilder(command).redirectError(folder.resolve("errors").toFile());
    builder.environment().put("LC_ALL", "C");
    process = builder.start();
    editor = new Client(new Wire(process.getInputStream(), process.getOutputStream()));
  }

  private Path launch(String text, Object... attributes) throws IOException {
    Path program = Files.writeString(folder.resolve("main.bra"), text);
    var all = new ArrayList<>(List.of(attributes));
    all.addAll(List.of("program", program));
    editor.initialize();
    editor.ask("launch", all.toArray());
    return program;
  }

  private void assertEnds() throws InterruptedException {
    assertThat(process.waitFor(30, SECONDS)).as("has ended").isTrue();
    assertThat(process.exitValue()).isZero();
  }

  private static String place(Json frame) {
    return frame.number("line") + ":" + frame.number("column") + "-" + frame.number("endColumn");
  }
}
