package org.bracmat.cli.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bracmat.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HelpFunctionTest {
  @TempDir Path folder;

  @Test
  void explainsANameASignAndAPrefix() {
    assertThat(typing("help$rev\nhelp$\"&\"\nhelp$%\nhelp$\n"))
        .containsSubsequence(
            "rev (built-in function)",
            "\"&\" and then (operator)",
            "\"&\" provided that (operator in a pattern)",
            "\"%\" not empty (prefix)",
            "- Hash tables: hash, insert");
  }

  @Test
  void failsOnAnUnknownName() {
    assertThat(typing("help$nonsense\n")).containsSubsequence("No such topic.", "    F");
  }

  @Test
  void givesWayToTheProgramsOwnHelp() throws IOException {
    Files.writeString(folder.resolve("help"), "help=.str$(own !arg);");
    assertThat(typing("mem$:? help ?|unlisted\nget$help\nhelp$rev\n"))
        .containsSubsequence("{!} unlisted", "{!} ownrev")
        .doesNotContain("built-in function");
  }

  @Test
  void existsOnlyAtThePrompt() {
    assertThat(Run.of("help$rev|put$undefined").output()).isEqualTo("undefined");
  }

  private String typing(String lines) {
    return Run.in(folder, lines, List.of(), new PlainPrompt("", null)).output();
  }
}
