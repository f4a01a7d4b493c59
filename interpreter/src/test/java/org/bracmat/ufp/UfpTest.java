package org.bracmat.ufp;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.bracmat.api.BracmatException;
import org.bracmat.api.Interpreter;
import org.bracmat.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What no recorded case can show: size, control, messages, and the original's defects put right.
 */
class UfpTest {
  private static final String FOR_EVER = "(new$(UFP,(=.%s&whl'(!x+1:?x))).go)$";

  /** Prints the result as an integer, or else what went wrong. */
  private static Run go(String unit) {
    return Run.of(
        "(new$(UFP,(=%s)):?u&((u..go)$:?r&new$(UFP,(=(s.r).0)):?n&(n..go)$!r&".formatted(unit)
            + "put$((n..export)$(N,r))|put$failed)|put$\"not compiled\")&");
  }

  private static String repeated(String pattern, int times, String separator) {
    return IntStream.rangeClosed(1, times).mapToObj(pattern::formatted).collect(joining(separator));
  }

  @Test
  void aLoopMayBeLongerThanAJvmMethodAndHaveMoreConstantsThanAClass() {
    String body = repeated("!sum+%1$d:?sum:?x%1$d", 35_000, "&");
    assertThat(go(".whl'(!i+1:?i:<3&" + body + ")&!sum").output()).isEqualTo("1225035000");
  }

  @Test
  void oneValueMayBeLongerThanAJvmMethod() {
    assertThat(go(".2:?x&" + repeated("%d*!x", 10_000, "+")).output()).isEqualTo("100010000");
  }

  @Test
  void failuresAndErrorsFindTheirWayOutOfLongBodies() {
    String alternatives = repeated("!x:%1$d&%1$d:?found", 2000, "|");
    String padding = repeated("!y+%d:?y", 2000, "&");
    String function = "(f=(a.v).sqr$7&" + padding + "&!(idx$(v,!y)))";
    assertThat(go(".tbl$(v,1)&" + function + "&1999:?x&(" + alternatives + ")&!found+f$v").output())
        .isEqualTo("1999");
  }

  @Test
  void aLoopSeesWhatAnotherRunWithinItsEvalAssigns() {
    String unit = "(s.inner).!inner:1&!n+10:?n&0:?inner|whl'(!n:<25&eval'((u..go)$1))&!n";
    assertThat(Run.of("new$(UFP,(=" + unit + ")):?u&put$((u..go)$0)&").output())
        .isEqualTo("3.0000000000000000E+01");
  }

  @Test
  void aStepLimitEndsALoopAndLeavesItsVariablesCurrent() {
    try (Interpreter bracmat = Interpreter.builder().stepLimit(100_000).build()) {
      bracmat.evaluate("new$(UFP,(=.whl'(!x+1:?x))):?u");
      assertThatThrownBy(() -> bracmat.evaluate("(u..go)$")).isInstanceOf(BracmatException.class);
      assertThat(bracmat.evaluate("(u..export)$(N,x):>99000:<100002&yes").toString())
          .isEqualTo("yes");
    }
  }

  @Test
  void anotherThreadCanCancelALoop() {
    try (Interpreter bracmat = Interpreter.builder().build()) {
      bracmat.define(
          "started",
          argument -> {
            CompletableFuture.runAsync(bracmat::cancel).join();
            return argument;
          });
      assertThatThrownBy(() -> bracmat.evaluate(FOR_EVER.formatted("eval'(started$)")))
          .hasMessageContaining("cancelled");
    }
  }

  @Test
  void eachInterpreterHasItsOwnRandomNumbers() {
    assertThat(go(".floor$(rand$1000)").output()).isEqualTo("840");
    assertThat(go(".floor$(rand$1000)").output()).isEqualTo("840");
  }

  @Test
  void classesGoWithTheirObjects() {
    var classes = ManagementFactory.getClassLoadingMXBean();
    long before = classes.getUnloadedClassCount();
    try (Interpreter bracmat = Interpreter.builder().build()) {
      bracmat.evaluate("0:?i&whl'(!i+1:?i:~>200&(new$(UFP,'(.$i)).go)$)");
      System.gc();
      assertThat(classes.getUnloadedClassCount() - before).isGreaterThan(190);
    }
  }

  @Test
  void aBadBodyIsReportedWithItsPlace() {
    assertThat(Run.of("new$(UFP,(=.1+\n round$2))|").errors())
        .isEqualTo("UFP: no function of this name gives a value: round$2 (<argument 1>:2:2)\n");
  }

  @Test
  void anIndexOutOfRangeIsReported() {
    Run run = go(".tbl$(v,2,3)&2:?i&!(idx$(v,!i,1))");
    assertThat(run.output()).isEqualTo("failed");
    assertThat(run.errors()).isEqualTo("UFP: offset 7 is outside array v of size 6\n");
  }

  @Test
  void printListsTheCodeAndTrcShowsEachAssignment() {
    String object = "new$(UFP,(=.(f=(s.y).!y)&f$2:?x)):?u&";
    assertThat(Run.of(object + "(u..print)$&").output()).contains("?x\n", "f$\n", "!y\n");
    assertThat(Run.of(object + "(u..trc)$&").output())
        .isEqualTo("y = 2.0000000000000000E+00\nx = 2.0000000000000000E+00\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      textBlock =
          """
          .whl'(!i+1:?i:<1000&sqr$!i) -> 998001
          .(f=(s.n).tbl$(v,!n)&5)&f$2 -> 5
          .(f=(s.x).((!x:>1):<9&1:?r|2:?r)&!r)&f$-4 -> 2
          .whl'(!i+1:?i:<3&2:?n&tbl$(v,!n)&!v+1:?v)&!v -> 1
          .tbl$(v,2)&5:?v&tbl$(v,2)&!v -> 0
          .2:?n&tbl$(v,!n+1)&extent$(v,0) -> 3
          .4:?a1&one&two&!a1 -> 4
          .(f=.3)&1+f$0 -> 4
          .pi -> not compiled
          .1+(1&2) -> not compiled
          .(f=(s.x).1)&f$(1,2) -> not compiled
          .tbl$(v,2)&(f=(a.w).1)&f$1 -> not compiled
          .tbl$(v,99999999999) -> not compiled
          .-1:?n&tbl$(v,!n)&1 -> failed
          .(1:2&tbl$(v,!n)|)&!v -> failed
          .tbl$(v,2)&!(idx$(v,"1e300")) -> failed
          .tbl$(v,4)&(f=(a.w).!(idx$(w,0,1))+1)&f$v -> 0
          """)
  void whatUpsetsTheOriginalIsHandledSensibly(String unit, String outcome) {
    assertThat(go(unit).output()).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      textBlock =
          """
          new$UFP -> failed
          new$(UFP,unbound) -> failed
          (u..go)$(1,2) -> failed
          (u..go)$(,1) -> failed
          (u..go)$-inf&(u..export)$(F,x) -> -inf
          (u..go)$inf&(u..export)$(N,x) -> failed
          (u..go)$(2^63)&(u..export)$(N,x) -> 9223372036854775808
          """)
  void soAreItsMethods(String expression, String outcome) {
    assertThat(Run.of("new$(UFP,(=(s.x).0)):?u&put$(" + expression + "|failed)&").output())
        .isEqualTo(outcome);
  }
}
