package org.bracmat.lsp.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.bracmat.session.Answer;
import org.bracmat.session.Session;
import org.bracmat.syntax.Source;
import org.bracmat.testing.Run;
import org.bracmat.text.Utf8;

/** A dialogue at the prompt, as the documentation shows it: without timings. */
final class Transcript {
  /** What is typed runs from a prompt to the end of the line, and on over indented lines. */
  private static final Pattern TYPED =
      Pattern.compile("^\\{\\?} (\\( .*(?:\n    .*)*|.*)", Pattern.MULTILINE);

  private Transcript() {}

  /** Types the transcript's input into a new interpreter, and demands the same transcript back. */
  static void replay(String transcript, Path folder) {
    List<String> lines = TYPED.matcher(transcript).results().map(line -> line.group(1)).toList();
    assertThat(lines).as("lines to type").isNotEmpty();
    Run run = Run.in(folder, "", List.of(), session -> typeAll(lines, session));
    assertThat(run.errors()).isEmpty();
    assertThat(run.output().strip()).isEqualTo(transcript.strip());
  }

  private static int typeAll(List<String> lines, Session session) {
    for (String line : lines) {
      String typed = Utf8.encode(line);
      session.world().output().write("{?} " + typed + "\n");
      Answer answer = Answer.to(Source.ofBytes("example", typed), session);
      String shown = answer.value().failed() ? "F" : answer.valueLine();
      session.world().output().write(shown.isEmpty() ? "" : shown + "\n");
    }
    return 0;
  }
}
