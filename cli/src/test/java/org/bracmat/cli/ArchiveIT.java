package org.bracmat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.stream.Stream;
import org.bracmat.testing.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The command as a process: from the archive, in a path with spaces, through a relative link. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  @TempDir static Path home;
  private static Path installed;
  private static Command command;

  @TempDir Path folder;

  @BeforeAll
  static void install() throws IOException {
    Path archive = Path.of(System.getProperty("bracmat.archive"));
    Path programs = Files.createDirectory(home.resolve("my programs"));
    try (FileSystem zip =
            FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = programs.resolve(entry.toString().substring(1));
        Files.createDirectories(file.getParent());
        Files.copy(entry, file, StandardCopyOption.REPLACE_EXISTING);
        Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(entry));
      }
    }
    installed = programs.resolve(archive.getFileName().toString().replace(".zip", ""));
    Path bin = Files.createDirectory(home.resolve("bin"));
    Files.createSymbolicLink(
        bin.resolve("bracmat"), bin.relativize(installed.resolve("bin/bracmat")));
    command = new Command(home, Map.of("PATH", bin + ":" + System.getenv("PATH"), "LC_ALL", "C"));
  }

  @Test
  void theArchiveHasOneTopFolder() {
    assertThat(installed.getParent().toFile().list()).hasSize(1);
    assertThat(installed.toFile().list()).containsExactlyInAnyOrder("bin", "lib");
    assertThat(installed.resolve("bin").toFile().list())
        .containsExactlyInAnyOrder("bracmat", "bracmat.cmd");
  }

  @Test
  void expressionsAreEvaluatedInTurnWhateverTheyStartWith() throws Exception {
    assertThat(run("bracmat -h '@(ab:?x b)' 'out$(!x arg$)' '*' 6*7"))
        .isEqualTo(new Run("a *\n", "", 42));
  }

  @Test
  void theLanguageServerWritesOnlyFramesAndLeavesAtTheEndOfItsInput() throws Exception {
    String initialize =
        "{'jsonrpc':'2.0','id':1,'method':'initialize','params':{'capabilities':{}}}";
    String unknown = "{'jsonrpc':'2.0','id':2,'method':'é汉'}";
    Files.writeString(folder.resolve("in"), frame(initialize) + frame(unknown));
    // Large pages that are not set up make the JVM itself warn.
    Run served = run("BRACMAT_JAVA_OPTS=-XX:+UseLargePages bracmat lsp --stdio <in");
    assertThat(served.output())
        .matches("(Content-Length: \\d+\r\n\r\n\\{[^\n]*\\}){2}")
        .contains("definitionProvider", "é汉");
    assertThat(served.status()).isEqualTo(1);
  }

  private static String frame(String json) {
    return "Content-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n" + json.replace('\'', '"');
  }

  @Test
  void aFileGetsItsArgumentsUnevaluated() throws Exception {
    Files.writeString(folder.resolve("p.bra"), "#!/usr/bin/env bracmat\nout$(arg$.arg$)");
    assertThat(
            run(
                """
            bracmat p.bra 'out$no' --help
            bracmat run --sandbox p.bra '(' ''
            cp p.bra script && chmod +x script && ./script a b
            bracmat 'out$x.bra'
            """))
        .isEqualTo(new Run("out$no.--help\n(.\na.b\nx\n", "", 0));
  }

  @Test
  void aMissingFileIsAnError() throws Exception {
    assertThat(run("bracmat absent.bra"))
        .isEqualTo(new Run("", "bracmat: cannot read absent.bra: no such file\n", 2));
  }

  @Test
  void helpAndVersionAreShown() throws Exception {
    assertThat(run("bracmat --version && bracmat --help").output())
        .matches("(?s)bracmat \\d+\\.\\d+.*Usage: bracmat .*--sandbox.*Commands:.*lsp.*");
  }

  @Test
  void aMisspeltOrMisplacedOptionIsNotTakenForAnExpression() throws Exception {
    assertThat(run("bracmat --sandbx p.bra"))
        .isEqualTo(new Run("", "bracmat: cannot use the option --sandbx here; see --help\n", 2));
    assertThat(run("bracmat --no-network check p.bra"))
        .isEqualTo(new Run("", "bracmat: check must be the first argument\n", 2));
  }

  @Test
  void switchesTakeAwayTheNetworkAndTheFiles() throws Exception {
    assertThat(
            run("""
            probe='out$(!HAVE-LIBCURL&on|off)'
            bracmat "$probe"; bracmat --no-network "$probe"; BRACMAT_NO_NETWORK=1 bracmat "$probe"
            bracmat --sandbox 'sys$"echo out"|out$refused'
            """)
                .output())
        .isEqualTo("on\noff\noff\nrefused\n");
  }

  @Test
  void withoutATerminalThePromptHoldsTheDialogue() throws Exception {
    Files.writeString(folder.resolve("p.bra"), "x=41;");
    assertThat(run("echo '!x+1' | bracmat -i p.bra").output()).contains("{?} {!} 42\n    S ");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void bytesSurviveTheCLocale() throws Exception {
    assertThat(
            run(
                """
            mkdir 汉 && cd 汉 && echo 'out$(arg$.asc$(arg$))&put$(ø,å,NEW)&sys$"cat å; echo $LC_ALL"' >é.bra
            bracmat é.bra ü "$(printf '\\351')"
            cd .. && rm -r 汉
            """))
        .isEqualTo(new Run("ü.233\nøC\n", "", 0));
  }

  @Test
  void commandsShareTheStreamsInOrder() throws Exception {
    assertThat(
            run("echo b | bracmat 'out$a' 'sys$cat' 'out$c' 'put$(d,\"no/x\",NEW)' 2>&1").output())
        .isEqualTo("a\nb\nc\ncannot open no/x\n");
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    assertThat(run("{ bracmat \"whl'(out\\$y)\"; echo $? >status; } | head -n 1; cat status"))
        .isEqualTo(new Run("y\n141\n", "", 0));
  }

  @Test
  void runningOutOfMemoryIsAClearError() throws Exception {
    Run run = run("BRACMAT_JAVA_OPTS=-Xmx24m bracmat \"0:?x&whl'((a.!x):?x)\"");
    assertThat(run.errors())
        .startsWith("<argument 1>:1:1: error: out of memory")
        .doesNotContain("java.");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void theJvmKeepsOffStandardOutputWithAnyOptions() throws Exception {
    Run run =
        run(
            "BRACMAT_JAVA_OPTS='-XX:+UseG1GC -XX:+UseLargePages -XX:+PrintCommandLineFlags' bracmat 'out$hi'");
    assertThat(run.output()).isEqualTo("hi\n");
    assertThat(run.errors()).contains("-XX:+UseG1GC");
  }

  @Test
  void itRunsWithoutACache() throws Exception {
    assertThat(run("XDG_CACHE_HOME=/dev/null bracmat 'out$hi'")).isEqualTo(new Run("hi\n", "", 0));
  }

  @Test
  void aPlainRunLoadsItsClassesFromTheCacheAndNoLibraryButAntlr() throws Exception {
    Files.writeString(folder.resolve("p.bra"), "out$(str$(a b))");
    // Java 17 archives no classes from a path with a space.
    run("cp -R '" + installed + "' plain");
    run("BRACMAT_JAVA_OPTS=-Xlog:class+load:file=loaded plain/bin/bracmat p.bra");
    assertThat(Files.readString(folder.resolve("loaded")))
        .contains("org.bracmat.session.Session source: shared objects file")
        .doesNotContain(
            "picocli", "org.jline", "lsp4j", "org.jsoup", " org.objectweb.asm", "java.net.http");
  }

  @Test
  void theLanguageServerLoadsItsClassesFromTheCacheAndNoOptionParser() throws Exception {
    run("cp -R '" + installed + "' plain");
    run("BRACMAT_JAVA_OPTS=-Xlog:class+load:file=loaded plain/bin/bracmat lsp </dev/null");
    assertThat(Files.readString(folder.resolve("loaded")))
        .contains("org.bracmat.lsp.protocol.Server source: shared objects file")
        .doesNotContain("picocli.CommandLine ");
  }

  @Test
  void aJavaThatIsTooOldIsNamed() throws Exception {
    Run run =
        run(
            """
            mkdir -p old/bin && printf '#!/bin/sh\\necho openjdk version \\\\"11.0.2\\\\" >&2' >old/bin/java
            chmod +x old/bin/java && JAVA_HOME=$PWD/old bracmat 1
            """);
    assertThat(run.errors())
        .endsWith("old/bin/java is too old. Install Java 17 or newer, or set JAVA_HOME.\n");
    assertThat(run.status()).isEqualTo(127);
  }

  private Run run(String script) throws IOException, InterruptedException {
    return command.run(folder, script);
  }
}
