package org.bracmat.builtin.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.bracmat.host.Streams;
import org.bracmat.host.SystemHost;
import org.bracmat.session.ArgumentsJob;
import org.bracmat.session.Session;
import org.bracmat.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemTest {
  @TempDir Path folder;

  @Test
  void outputKeepsItsPlaceAmongMessagesAndCommands() {
    var both = new ByteArrayOutputStream();
    session(
            both,
            both,
            "put$a",
            "put$(b,\"no/where\",NEW)|",
            "put$c",
            "sys$\"printf d >&2\"",
            "put$e")
        .run(new ArgumentsJob());
    assertThat(both.toString(UTF_8)).isEqualTo("acannot open no/where\ncde");
  }

  @Test
  void outputShowsWhileTheProgramIsBusy() throws Exception {
    var shown = new CountDownLatch(1);
    var screen =
        new OutputStream() {
          @Override
          public void write(int value) {
            shown.countDown();
          }
        };
    Session session = session(screen, OutputStream.nullOutputStream(), "put$a&whl'b");
    var status = CompletableFuture.supplyAsync(() -> session.run(new ArgumentsJob()));
    boolean inTime = shown.await(20, SECONDS);
    session.cancel();
    assertThat(inTime).isTrue();
    assertThat(status.get()).isEqualTo(130);
  }

  @Test
  void outputThatCannotBeWrittenEndsTheRunWithAMessage() {
    var full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    var errors = new ByteArrayOutputStream();
    assertThat(session(full, errors, "out$a").run(new ArgumentsJob())).isEqualTo(1);
    assertThat(errors.toString(UTF_8))
        .isEqualTo("bracmat: cannot write to standard output: No space left on device\n");
  }

  @Test
  void aMissingFileIsSoughtBesideTheCommand() throws IOException {
    Files.createDirectory(folder.resolve("bin"));
    Files.writeString(folder.resolve("bin/help"), "42");
    assertThat(
            session(new ByteArrayOutputStream(), new ByteArrayOutputStream(), "get$help")
                .run(new ArgumentsJob()))
        .isEqualTo(42);
  }

  @Test
  void foldersGiveTheSystemsErrors() throws IOException {
    Files.createDirectories(folder.resolve("full/empty"));
    Files.writeString(folder.resolve("file"), "");
    assertThat(
            Run.in(folder, "out$(ren$(file.full).ren$(full.file).rmv$full.rmv$\"full/empty\");")
                .output())
        .isEqualTo("21.20.Directory not empty.0\n");
  }

  @Test
  void aSandboxRefusesFilesCommandsAndTheNetwork() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "kept");
    for (String attempt :
        List.of(
            "get$(!f,STR)",
            "put$(x,!f,NEW)",
            "put$(Zx,!f,NEW,BLB)",
            "lst$(f,!f,APP)",
            "fil$(!f,w)",
            "fil$(!f,r)",
            "err$!f",
            "ren$(!f.str$(!f 2))",
            "rmv$!f",
            "sys$true",
            "!HAVE-LIBCURL")) {
      assertThat(Run.of("arg$:?f", file.toString(), attempt + "&out$allowed|out$refused").output())
          .as(attempt)
          .isEqualTo("refused\n");
    }
    assertThat(file).hasContent("kept");
  }

  private Session session(OutputStream output, OutputStream errors, String... expressions) {
    var streams = new Streams(InputStream.nullInputStream(), output, errors);
    return new Session(
        new SystemHost(folder, streams, false), new Arguments("bin/bracmat", List.of(expressions)));
  }
}
