package org.bracmat.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.bracmat.debug.control.Debugger;
import org.bracmat.debug.control.Motion;
import org.bracmat.debug.control.Stop;
import org.bracmat.debug.record.Recorder;
import org.bracmat.testing.Run;

class StepBackTest {
  private static final String SET_UP =
      "a b c a:?x & 1:?n & new$hash:?h & tbl$(row,3) & new$(=(m=0) (bump=.1+!(its.m):?(its.m))):?o"
          + " & (f=x n.!arg:?x&1:?n&(!x:%?n %?x&f$!x|!x)) & (g=.!arg !x:?x) & (p=%@?y ?z)";

  /** Each changes some kind of state, or backtracks. */
  private static final List<String> STEPS =
      List.of(
          "1+!n:?n",
          "f$!x",
          "g$!n",
          "!x:? %@?y ? !y ?z",
          "!x:?y (b|c) (?z&g$d&~)",
          "!x:? !p",
          "!x:? [%(!sjt:%?y) ?",
          "@(str$!x:?y a ?z)",
          "(h..insert)$(!n.!x)",
          "(h..remove)$!n",
          "(h..ISO)$",
          "(o..bump)$",
          "!x:?(!n$row)",
          "tbl$(row,!n+2)",
          "tbl$(z,0)",
          "(y=!n+1)",
          "map$(g.p q)",
          "whl'(!x:a ?x)",
          "!o:?(o..m)&0:?(o..m)");

  @Property(tries = 25, seed = "20261220")
  void stepsBackRetraceStepsIn(
      @ForAll("programs") String program, @ForAll @IntRange(min = 1, max = 200) int steps) {
    var walk = new Walk(steps);
    var settings = new Debugger.Settings(Recorder.USUAL_CAPACITY, true, true);
    Run run = Run.in(Path.of(""), "", List.of(program), new Debugged(Path.of(""), settings, walk));
    assertThat(walk.retraced).isEqualTo(2 * (walk.views.size() - 1)).isPositive();
    assertThat(run).isEqualTo(Run.of(program));
  }

  @Provide
  Arbitrary<String> programs() {
    return Arbitraries.of(STEPS)
        .list()
        .ofMinSize(3)
        .ofMaxSize(12)
        .map(
            steps ->
                SET_UP + ";" + String.join(";", steps) + ";lst$x&lst$row&(h..forall)$out;last");
  }

  /** Steps in, back to the start and in again, and must see the same at each place. */
  private static final class Walk implements BiFunction<Debugger, Stop, Motion> {
    private final List<String> views = new ArrayList<>();
    private final int steps;
    private int retraced = -1;

    Walk(int steps) {
      this.steps = steps;
    }

    @Override
    public Motion apply(Debugger debugger, Stop stop) {
      String view = Debugged.view(debugger, stop);
      if (retraced < 0) {
        views.add(view);
        if (views.size() <= steps && !stop.event().frame().term().span().text().equals("last")) {
          return Motion.Forward.STEP_IN;
        }
      }
      int farthest = views.size() - 1;
      assertThat(view).isEqualTo(views.get(Math.abs(farthest - ++retraced)));
      return retraced < farthest
          ? Motion.Backward.STEP
          : retraced < 2 * farthest ? Motion.Forward.STEP_IN : Motion.Forward.CONTINUE;
    }
  }
}
