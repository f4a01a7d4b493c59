package org.bracmat.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import org.bracmat.testing.Run;
import org.junit.jupiter.api.Test;

class OlderFunctionsTest {
  @Test
  void dbgWarnsOfEachUndefinedCallWithinItAndGivesTheValue() {
    Run run = Run.of("f=.typo$;before$;out$(dbg'(f$|(no.method)$|1+1));after$;");
    assertThat(run.output()).isEqualTo("2\n");
    assertThat(run.errors().lines().filter(line -> line.contains("warning")))
        .containsExactly(
            "<argument 1>:1:4: warning: call of undefined function typo",
            "<argument 1>:1:31: warning: call of undefined function no.method");
  }

  @Test
  void dbgKeepsAFailure() {
    assertThat(Run.of("dbg'(a:b)|out$failed")).isEqualTo(new Run("failed\n", "", 0));
  }

  @Test
  void theQuestionMarkAssignsToTheNamelessVariable() {
    assertThat(Run.of("\"?\"$(a+a)", "out$!").output()).isEqualTo("2*a\n");
  }

  @Test
  void aProgramsOwnDefinitionsWin() {
    assertThat(Run.of("dbg=.mine;\"?\"=.too;out$(dbg'x.\"?\"$x)").output()).isEqualTo("mine.too\n");
  }
}
