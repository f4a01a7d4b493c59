package org.bracmat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bracmat.session.FileJob;
import org.bracmat.testing.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../examples"))) {
      return files.filter(file -> file.toString().endsWith(".bra")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void printsWhatIsRecorded(Path example, @TempDir Path folder) throws IOException {
    String name = example.getFileName().toString();
    Path recorded = Path.of("src/test/resources/examples", name.replace(".bra", ".txt"));
    assertThat(Run.in(folder, "", List.of(), new FileJob(name, Files.readAllBytes(example))))
        .isEqualTo(new Run(Files.readString(recorded), "", 0));
  }
}
