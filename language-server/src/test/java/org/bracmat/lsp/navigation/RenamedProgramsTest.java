package org.bracmat.lsp.navigation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.bracmat.api.Interpreter;
import org.bracmat.lsp.Fixture;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.lsp.workspace.SourceFiles;
import org.bracmat.syntax.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A renaming that is not refused leaves a program doing what it did. */
class RenamedProgramsTest {
  @ParameterizedTest
  @ValueSource(strings = {"tour", "queens", "polynomials"})
  void anExampleSurvivesRenamingAllThatCanBe(String example) throws IOException {
    String original = SourceFiles.read(Path.of("../examples", example + ".bra"));
    String text = original;
    int renamed = 0;
    for (int i = 0; i < Fixture.of(original).model().occurrences().size(); i++) {
      Fixture fixture = Fixture.of(text);
      Occurrence name = fixture.model().occurrences().get(i);
      // What lst$ prints has the names in it.
      if (!name.name().startsWith("renamed") && !isListed(fixture, name)) {
        String after = renamed(fixture, name, "renamed" + i);
        renamed += after.equals(text) ? 0 : 1;
        text = after;
      }
    }
    assertThat(renamed).isGreaterThan(3);
    assertThat(output(text)).isEqualTo(output(original));
  }

  private static boolean isListed(Fixture fixture, Occurrence name) {
    return fixture.model().calls().stream()
        .anyMatch(
            call ->
                call.calls("lst")
                    && Shapes.isAtom(Shapes.arguments(call.argument()).get(0), name.name()));
  }

  private static String renamed(Fixture fixture, Occurrence name, String newName) {
    StringBuilder text = new StringBuilder(fixture.text());
    try {
      List<Occurrence> uses = Rename.at(fixture.program(), name.start()).to(newName);
      for (int i = uses.size() - 1; i >= 0; i--) {
        text.replace(uses.get(i).start(), uses.get(i).end(), newName);
      }
      return text.toString();
    } catch (Rename.Refusal unsafe) {
      return fixture.text();
    }
  }

  private static String output(String program) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Interpreter.builder()
        .sandbox(true)
        .output(output)
        .build()
        .evaluate(program.substring(Source.ofText("", program).codeStart()));
    return output.toString(UTF_8);
  }
}
