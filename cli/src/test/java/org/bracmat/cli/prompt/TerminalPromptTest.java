package org.bracmat.cli.prompt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.bracmat.builtin.io.Arguments;
import org.bracmat.host.Streams;
import org.bracmat.host.SystemHost;
import org.bracmat.session.Session;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.jline.utils.AttributedString;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Types keys into the prompt, on a terminal that exists only in this process. */
@Timeout(60)
class TerminalPromptTest {
  private static final String UP = "\033OA";

  @TempDir Path folder;

  @Test
  void anOpenLineGoesOnAndTheLastValueIsKept() throws Exception {
    try (var user = new User()) {
      user.type("(1+\r2)\r", "{!} 3");
      user.type("!*\"2\r", "");
      user.type("\"\r", "{!} 3*2\n");
      assertThat(user.screen.toString(UTF_8)).contains("{1} ", "{str} ");
    }
  }

  @Test
  void tabCompletesVariablesAndBuiltInsAfterPrefixesAndOperators() throws Exception {
    try (var user = new User()) {
      user.type("banana=65\r", "{!} banana");
      user.type("1+d2\t$!ban\t\r", "{!} 42");
      user.type("new$hash:?h&(h..ins\t)$(k.1)&(h..fi\t)$k\r", "{!} k.1");
    }
  }

  @Test
  void noErrorOrInterruptLosesTheVariables() throws Exception {
    try (var user = new User()) {
      user.type("x=kept;x$\r", "x is not a function");
      user.type("a)\r", "closes nothing");
      user.type("put$looping&whl'a\r", "looping");
      user.terminal.raise(Terminal.Signal.INT);
      user.type("", "cancelled");
      user.type("put$waiting&get$\r", "waiting");
      user.terminal.raise(Terminal.Signal.INT);
      user.type("", "cancelled");
      user.type("!x\r", "{!} kept");
    }
  }

  @Test
  void aCallWithoutItsDollarGetsAWarning() throws Exception {
    try (var user = new User()) {
      user.type("out(a)\r", "<prompt>:1:4: warning: an operator is missing");
    }
  }

  @Test
  void theHistoryOutlivesTheSession() throws Exception {
    try (var user = new User()) {
      user.type("rev$\"a  \\\\b\"\r", "{!} b\\  a");
    }
    try (var user = new User()) {
      user.type(UP + "\r", "{!} b\\  a");
    }
  }

  @Test
  void theParenthesesAtTheCursorAreMarked() {
    AttributedString line = Colours.paint("((a) \")\")", 9);
    assertThat(line.styleAt(0)).isEqualTo(line.styleAt(8)).isNotEqualTo(line.styleAt(1));
    assertThat(line.styleAt(6)).isEqualTo(line.styleAt(5)).isNotEqualTo(line.styleAt(2));
  }

  private final class User implements AutoCloseable {
    final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    final ByteArrayOutputStream answers = new ByteArrayOutputStream();
    final LineDisciplineTerminal terminal =
        new LineDisciplineTerminal("test", "xterm", screen, UTF_8);
    final CompletableFuture<Integer> status;

    User() throws IOException {
      terminal.setSize(Size.of(80, 24));
      var prompt = new TerminalPrompt("banner", null, terminal, folder.resolve("state/history"));
      Streams streams =
          prompt.streamsFor(new Streams(InputStream.nullInputStream(), answers, answers));
      var session =
          new Session(new SystemHost(folder, streams, false), new Arguments("", List.of()));
      status = CompletableFuture.supplyAsync(() -> session.run(prompt));
    }

    /** Types once the editor listens, and waits for the answer. */
    void type(String keys, String answer) throws IOException, InterruptedException {
      while (!keys.isEmpty() && terminal.echo()) {
        Thread.sleep(5);
      }
      terminal.processInputBytes(keys.getBytes(UTF_8));
      while (!answers.toString(UTF_8).contains(answer)) {
        Thread.sleep(5);
      }
      answers.reset();
    }

    @Override
    public void close() throws IOException, InterruptedException {
      type("\004", "");
      assertThat(status.join()).isZero();
      terminal.close();
    }
  }
}
