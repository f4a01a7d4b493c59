package org.bracmat.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.bracmat.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DialogueTest {
  @TempDir Path folder;

  @Test
  void eachKindOfValueHasItsReport() {
    assertThat(transcript("1+1\n~\n!+1\n`~a\n\na;(b\nc)\n"))
        .isEqualTo(
            """
            {?} {!} 2
                S   TIME  (COUNTS)
            {?}\s
                F  (COUNTS)
            {?} {!} 3
                S   TIME  (COUNTS)
            {?} {!} `~a
                S   TIME
                I  (COUNTS)
            {?}   (COUNTS)
            {?}\s
            {?} {1}   {!} b c
                S   TIME  (COUNTS)
            {?}\s
              (COUNTS)
            """);
  }

  @Test
  void aSyntaxErrorCostsOnlyItsLine() {
    assertThat(transcript("(put$a;put$b)\nput$c\n)y"))
        .isEqualTo("{?} \n    F  (COUNTS)\n{?} c{!} c\n    S   TIME  (COUNTS)\n{?} ");
  }

  @Test
  void assigningToMainReplacesTheLoop() {
    assertThat(transcript("CloseDown=.put$closed;main=put$bye;\nput$never\n"))
        .endsWith("\nbyeclosed");
  }

  @Test
  void thereAreNoArguments() {
    assertThat(transcript("arg$0|none\n)y")).contains("{!} none");
  }

  private String transcript(String typed) {
    Run run = Run.in(folder, typed, List.of(), new Dialogue());
    assertThat(run.status()).isZero();
    return run.output()
        .replaceAll("\\d+,\\d\\d sec", "TIME")
        .replaceAll("\\(\\d+\\.\\d+\\)", "(COUNTS)");
  }
}
