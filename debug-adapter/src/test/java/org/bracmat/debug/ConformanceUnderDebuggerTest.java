package org.bracmat.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bracmat.debug.control.Debugger;
import org.bracmat.debug.control.Motion;
import org.bracmat.debug.control.Stop;
import org.bracmat.debug.record.Recorder;
import org.bracmat.testing.Case;
import org.bracmat.testing.Run;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Being watched changes nothing that a program does. */
class ConformanceUnderDebuggerTest {
  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> runningFreely() {
    return cases(false, () -> (debugger, stop) -> Motion.Forward.CONTINUE);
  }

  @TestFactory
  Stream<DynamicTest> steppingAllTheWay() {
    return cases(true, Stepper::new);
  }

  private Stream<DynamicTest> cases(
      boolean stepping, Supplier<BiFunction<Debugger, Stop, Motion>> user) {
    var settings = new Debugger.Settings(Recorder.USUAL_CAPACITY, false, stepping);
    return Case.selected().stream()
        .map(c -> dynamicTest(c.toString(), () -> check(c, settings, user.get())));
  }

  private void check(
      Case recorded, Debugger.Settings settings, BiFunction<Debugger, Stop, Motion> user)
      throws IOException {
    Path folder = Files.createTempDirectory(scratch, "case");
    recorded.layOut(folder);
    Run run =
        Run.in(
            folder, recorded.input(), recorded.arguments(), new Debugged(folder, settings, user));
    assertThat(run.output()).as("%s%n%s", recorded, run.errors()).isEqualTo(recorded.output());
    recorded
        .status()
        .ifPresent(status -> assertThat(run.status()).as("%s", recorded).isEqualTo(status));
  }

  /** Steps in at every stop. Now and then it looks around, and once it goes back to the start. */
  private static final class Stepper implements BiFunction<Debugger, Stop, Motion> {
    private static final int TURNING_POINT = 150;

    private long stops;

    @Override
    public Motion apply(Debugger debugger, Stop stop) {
      if (++stops < TURNING_POINT && stops % 29 == 0) {
        assertThat(Debugged.view(debugger, stop)).contains("Globals");
      }
      return stops == TURNING_POINT ? Motion.Backward.CONTINUE : Motion.Forward.STEP_IN;
    }
  }
}
