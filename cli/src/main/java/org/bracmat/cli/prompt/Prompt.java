package org.bracmat.cli.prompt;

import java.io.Console;
import java.io.IOException;
import java.util.Optional;
import org.bracmat.host.Streams;
import org.bracmat.session.Job;
import org.jspecify.annotations.Nullable;

/** Reads, evaluates and answers lines until the user leaves. */
public interface Prompt extends Job, AutoCloseable {
  /** The prompt that suits the standard streams. It does the first job, if any, at its start. */
  static Prompt open(String banner, @Nullable Job first) {
    if (Optional.ofNullable(System.console()).filter(Prompt::isTerminal).isPresent()) {
      try {
        return TerminalPrompt.onSystemTerminal(banner, first);
      } catch (IOException | IllegalStateException unusable) {
        // The plain dialogue works anywhere.
      }
    }
    return new PlainPrompt(banner, first);
  }

  /** The streams that programs get, given those of the process. */
  Streams streamsFor(Streams process);

  @Override
  void close();

  /** Some Javas after 21 have a console without a terminal, and a method to tell. */
  private static boolean isTerminal(Console console) {
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }
}
