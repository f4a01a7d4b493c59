package org.bracmat.lsp.docs;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguageGuideTest {
  private static final Pattern EXAMPLE = Pattern.compile("```text\n(.*?)```", Pattern.DOTALL);

  @Test
  void itsExamplesAreOneTrueDialogue(@TempDir Path folder) throws IOException {
    String guide = Files.readString(Path.of("../docs/language.md"));
    Transcript.replay(
        EXAMPLE.matcher(guide).results().map(example -> example.group(1)).collect(joining()),
        folder);
  }
}
