package org.bracmat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.bracmat.testing.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./bracmat} builds. Maven is a stand-in, whose product prints its own sources. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo noise; echo built >>"$HOME/builds"
      [ -e cli/target/classes/half ] && exit 1
      mkdir -p cli/target/classes cli/target/bracmat-1/bracmat-1/bin
      [ -n "$DIE" ] && touch cli/target/classes/half && kill -9 $PPID $$
      sleep "${SLOW:-0}"
      echo echo $(cat cli/src/main/*) '"$@"' >cli/target/bracmat-1/bracmat-1/bin/bracmat
      ! grep -q broken cli/src/main/*
      """;

  @TempDir Path home;
  private Command command;

  @BeforeEach
  void checkOut() throws Exception {
    Path checkout = Files.createDirectories(home.resolve("my checkout"));
    Files.copy(
        Path.of("../bracmat"), checkout.resolve("bracmat"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.writeString(Files.createDirectory(home.resolve("bin")).resolve("mvn"), MAVEN);
    command = new Command(home, Map.of("PATH", home.resolve("bin") + ":" + System.getenv("PATH")));
    run(
        """
        chmod +x bin/mvn && ln -s '../my checkout/bracmat' bin/bracmat && ln -s 'my checkout/cli/src/main' main
        cd 'my checkout' && mkdir -p cli/src/main && touch pom.xml cli/pom.xml && echo one >cli/src/main/a
        """);
  }

  @Test
  void itBuildsOnceAndLeavesStandardOutputToTheProgram() throws Exception {
    assertThat(run("bracmat 'a  b'; bracmat c; cd 'my checkout' && sh bracmat d"))
        .isEqualTo(new Run("one a  b\none c\none d\n", "bracmat: building...\n", 0));
  }

  @Test
  void itBuildsAgainWhenASourceChangesComesOrGoes() throws Exception {
    String later = "touch -t 200001010000 'my checkout/target/launcher/sources.sum'\n";
    assertThat(
            run(String.join(
                    later,
                    "bracmat\n",
                    "echo two >main/a; bracmat\n",
                    "echo new >main/b; bracmat\n",
                    "rm main/a; bracmat\n"))
                .output())
        .isEqualTo("one\ntwo\ntwo new\nnew\n");
  }

  @Test
  void aDateAloneIsNoChange() throws Exception {
    assertThat(run("bracmat; touch -t 209901010000 main/a; bracmat; bracmat").output())
        .isEqualTo("one\none\none\n");
    assertThat(home.resolve("builds")).hasContent("built");
  }

  @Test
  void thoseThatStartAtOnceShareOneBuild() throws Exception {
    assertThat(run("export SLOW=0.3; bracmat & bracmat & bracmat; wait").output())
        .isEqualTo("one\none\none\n");
    assertThat(home.resolve("builds")).hasContent("built");
  }

  @Test
  void aBuildThatWasKilledLeavesNoTrap() throws Exception {
    assertThat(run("DIE=1 bracmat; bracmat").output()).isEqualTo("one\n");
  }

  @Test
  void aFailedBuildIsShownAndNothingStaleRuns() throws Exception {
    run("bracmat; touch -t 200001010000 'my checkout/target/launcher/sources.sum'");
    assertThat(run("echo broken >main/a; bracmat"))
        .isEqualTo(new Run("", "bracmat: building...\nnoise\nbracmat: the build failed.\n", 1));
  }

  private Run run(String script) throws IOException, InterruptedException {
    return command.run(home, script);
  }
}
