package org.bracmat.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bracmat.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorsTest {
  private static final String BROKEN = "out$a;\nf=(out$b\n x;\nout$c;";
  private static final String UNCLOSED =
      "x.bra:2:3: error: this `(` is never closed\nf=(out$b\n  ^\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"get$\"x.bra\"", "get$\"x.bra\"&out$no", "load=.get$!arg;load$\"x.bra\":?"})
  void aSyntaxErrorThatEndsTheRunGivesStatus2(String expression) throws IOException {
    Files.writeString(folder.resolve("x.bra"), BROKEN);
    assertThat(Run.in(folder, expression, "out$never")).isEqualTo(new Run("a\n", UNCLOSED, 2));
  }

  @Test
  void aProgramMayGoOnAfterASyntaxError() throws IOException {
    Files.writeString(folder.resolve("x.bra"), BROKEN);
    assertThat(Run.in(folder, "get$\"x.bra\"|7", "~")).isEqualTo(new Run("a\n", UNCLOSED, 7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x=5;f=o.new$C:?o&x$;f$", "O=m=o.new$C:?o&get$(\")y\",MEM);(O.m)$"})
  void noObjectDiesOnTheWayOut(String ending) {
    assertThat(Run.of("C=(die=.out$bye) (n=);out$begun", ending).output()).isEqualTo("begun\n");
  }

  @Test
  void aBrokenArgumentIsNamedByItsNumber() {
    Run run = Run.of("1", "out$\"é");
    assertThat(run.errors()).startsWith("<argument 2>:1:5: error: ").contains("out$\"é\n    ^");
    assertThat(run.output()).isEmpty();
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void theQuestionAfterASurplusParenthesisEndsWithTheInput() {
    Run run = Run.of("out$a)");
    assertThat(run.output()).isEqualTo("\nend session? (y/n)");
    assertThat(run.errors()).startsWith("<argument 1>:1:6: error: ");
    assertThat(run.status()).isZero();
  }

  @Test
  void malformedInputRunsWithAWarningAtItsPlace() {
    Run run = Run.of("0;\n x=(a)b;out$!x");
    assertThat(run.output()).isEqualTo("a\n");
    assertThat(run.errors()).startsWith("<argument 1>:2:7: warning: malformed input");
    assertThat(Run.of("err$stdout", "x=(a)b").output()).isEqualTo("malformed input\n");
  }

  @Test
  void aFatalErrorShowsItsPlaceAndTheCallsInProgress() {
    assertThat(runFile("f=.g$!arg&;\ng=.@(!arg:?);\nf$(a b)"))
        .isEqualTo(
            new Run(
                "",
                """
                x.bra:2:4: error: the subject of a string match is not an atom: @(a b:?)
                g=.@(!arg:?);
                   ^
                  in g, called at x.bra:1:4
                  in f, called at x.bra:3:1
                """,
                117));
  }

  @Test
  void recursionGoesDeep() {
    assertThat(Run.of("f=.!arg:0|1+f$(!arg+-1)", "out$(f$200000);").output()).isEqualTo("200000\n");
  }

  @Test
  void endlessRecursionNamesTheFunction() {
    Run run = runFile("deeper=.1+deeper$;\ndeeper$");
    assertThat(run.errors())
        .startsWith("x.bra:1:11: error: recursion too deep")
        .contains("in deeper (");
    assertThat(run.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out$!x", "put$(a,!x)", "!x+!y"})
  void walkingACircularStructureIsAnError(String walk) {
    Run run = Run.of("(=):?x&!x:?(x.)&(=):?y&!y:?(y.)&" + walk);
    assertThat(run.errors()).contains("holds itself");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aFileWhoseLastStatementFailsSaysWhere() {
    assertThat(runFile("#!anything (\n~;\n{a {nested} comment}\n  7:<5"))
        .isEqualTo(
            new Run("", "x.bra:4:3: error: the last statement failed with 7\n  7:<5\n  ^\n", 1));
  }

  @Test
  void theValueOfAFileIsNotItsStatus() {
    assertThat(runFile("CloseDown=.out$bye;7")).isEqualTo(new Run("bye\n", "", 0));
  }

  @Test
  void filesAreFlushedAfterAFatalError() throws IOException {
    assertThat(runFile("fil$(log,w);fil$(,,4,kept);f=1;f$").status()).isEqualTo(116);
    assertThat(Files.readString(folder.resolve("log"))).isEqualTo("kept");
  }

  private Run runFile(String program) {
    return Run.in(folder, "", List.of(), new FileJob("x.bra", program.getBytes(UTF_8)));
  }
}
