package org.bracmat.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.bracmat.testing.Case;
import org.bracmat.testing.Run;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the recorded cases. Choose some with, say, {@code -Dcases='^algebra: .*fraction'}. */
class ConformanceTest {
  /** For a case that does not even heed cancellation. */
  private static final Duration LAST_RESORT = Duration.ofSeconds(30);

  @TestFactory
  Stream<DynamicTest> cases(@TempDir Path scratch) {
    List<Case> cases = Case.selected();
    assertThat(cases).as("selected cases").isNotEmpty();
    return cases.stream().map(c -> dynamicTest(c.toString(), () -> check(c, scratch)));
  }

  private static void check(Case recorded, Path scratch) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "case");
    recorded.layOut(folder);
    Run run;
    try {
      run =
          assertTimeoutPreemptively(
              LAST_RESORT,
              () -> Run.in(folder, recorded.input(), recorded.arguments(), new ArgumentsJob()),
              recorded::toString);
    } catch (RuntimeException crash) {
      throw new AssertionError("[" + recorded + "] " + crash, crash);
    }
    assertThat(run.output())
        .as("%s", (recorded + "\n" + run.errors()).strip())
        .isEqualTo(recorded.output());
    recorded
        .status()
        .ifPresent(status -> assertThat(run.status()).as("%s", recorded).isEqualTo(status));
  }
}
