package org.bracmat.cli.prompt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.bracmat.builtin.io.Output;
import org.bracmat.host.Streams;
import org.bracmat.runtime.Halt;
import org.bracmat.session.Answer;
import org.bracmat.session.ExitStatus;
import org.bracmat.session.Job;
import org.bracmat.session.Session;
import org.bracmat.syntax.Source;
import org.bracmat.text.Utf8;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.jspecify.annotations.Nullable;

/** The prompt with a line editor. No error ends it, and no variable does. */
final class TerminalPrompt implements Prompt {
  private static final String HINT = "Tab completes, Ctrl-C stops an evaluation, Ctrl-D leaves.";

  private final String banner;
  private final @Nullable Job first;
  private final Terminal terminal;
  private final Path history;
  private final boolean coloured = System.getenv().getOrDefault("NO_COLOR", "").isEmpty();

  private final AtomicBoolean stopping = new AtomicBoolean();

  TerminalPrompt(String banner, @Nullable Job first, Terminal terminal, Path history) {
    this.banner = banner;
    this.first = first;
    this.terminal = terminal;
    this.history = history;
  }

  static Prompt onSystemTerminal(String banner, @Nullable Job first) throws IOException {
    // The library would log a history that cannot be saved, with a stack trace, after each line.
    Logger.getLogger("").setLevel(Level.SEVERE);
    Terminal terminal = TerminalBuilder.builder().system(true).dumb(false).encoding(UTF_8).build();
    return new TerminalPrompt(banner, first, terminal, historyFile());
  }

  @Override
  public Streams streamsFor(Streams process) {
    return new Streams(
        new Keyboard(terminal.reader()), process.output(), process.errors(), process.inherited());
  }

  @Override
  public int run(Session session) {
    HelpFunction.addTo(session);
    session.world().output().write(banner + "\n" + HelpFunction.HINT + "\n" + HINT + "\n");
    terminal.handle(Terminal.Signal.INT, signal -> stop(session));
    LineReader editor = editor(session);
    if ("vscode".equals(System.getenv("TERM_PROGRAM"))) {
      editor.getWidgets().put(LineReader.CALLBACK_INIT, this::markPrompt);
    }
    if (first != null) {
      attempt(session, first);
    }
    while (true) {
      session.world().flush();
      try {
        Source typed = Source.ofBytes("<prompt>", Utf8.encode(editor.readLine("{?} ")));
        attempt(session, unused -> show(Answer.to(typed, session), session.world().output()));
      } catch (UserInterruptException dropped) {
        // Ctrl-C has thrown the line away.
      } catch (EndOfFileException left) {
        session.resume();
        return ExitStatus.SUCCESS;
      }
    }
  }

  @Override
  public void close() {
    try {
      terminal.close();
    } catch (IOException gone) {
      // There is no terminal left to restore.
    }
  }

  /** The extension waits for this mark before it sends code, as earlier input would be lost. */
  private boolean markPrompt() {
    terminal.writer().print("\033]133;A\007");
    return true;
  }

  private void attempt(Session session, Job job) {
    session.resume();
    try {
      session.attempt(job::run);
    } catch (Halt.Exit | Output.Lost end) {
      throw end;
    } catch (Halt halt) {
      session.world().output().writeError(halt instanceof Halt.Cancelled ? "\n" : "");
      session.report(halt);
    } finally {
      stopping.set(false);
    }
  }

  /** One huge multiplication takes no steps, so it cannot be cancelled: a second try leaves. */
  private void stop(Session session) {
    if (stopping.getAndSet(true)) {
      close();
      System.exit(ExitStatus.INTERRUPTED);
    }
    session.cancel();
  }

  private int show(Answer answer, Output output) {
    String status =
        answer.valueLine().isEmpty()
            ? answer.statusLines().replaceFirst("\n", "")
            : answer.statusLines();
    if (!status.isEmpty()) {
      AttributedStyle style =
          AttributedStyle.DEFAULT.foreground(
              answer.value().succeeded() ? AttributedStyle.GREEN : AttributedStyle.RED);
      String shown = coloured ? new AttributedString(status, style).toAnsi(terminal) : status;
      output.endLine();
      output.write(answer.valueLine() + shown + "\n");
    }
    return ExitStatus.SUCCESS;
  }

  private LineReader editor(Session session) {
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .appName("bracmat")
        .parser(new LineParser())
        .highlighter(new Colours(coloured))
        .completer(new Names(session.machine().variables()))
        .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%M")
        .variable(LineReader.BLINK_MATCHING_PAREN, 0)
        .variable(LineReader.HISTORY_FILE, history)
        // An exclamation mark is Bracmat's, and so are backslashes and the blanks in strings.
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
        .option(LineReader.Option.AUTO_FRESH_LINE, true)
        .build();
  }

  private static Path historyFile() {
    String state = System.getenv().getOrDefault("XDG_STATE_HOME", "");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return (state.isEmpty() ? Path.of(home, ".local", "state") : Path.of(state))
        .resolve("bracmat/history");
  }
}
