package org.bracmat.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchSteppingTest extends WithEditor {
  @Test
  void theFruitExample() {
    runTo(FRUIT, 2);
    var story = new ArrayList<String>();
    while (editor.move("stepIn") && editor.match().has("id")) {
      String name = editor.top().text("name");
      assertThat(editor.stop().text("description")).isEqualTo(name);
      story.add(name + " | " + editor.code() + " | " + editor.scope("Bindings"));
    }
    assertThat(story)
        .containsSubsequence(
            "try %@?pick with nothing | %@?pick | {}",
            "match %@?pick with \"fig\" | %@?pick | {pick=fig}",
            "fail !pick with \"lime\" | !pick | {pick=fig}",
            "fail !pick with \"plum\" | !pick | {pick=fig}",
            "fail !pick with \"lime\" | !pick | {pick=fig}",
            "retry ? with \"fig\" | ? | {pick=fig}",
            "match %@?pick with \"lime\" | %@?pick | {pick=lime}",
            "fail !pick with \"plum\" | !pick | {pick=lime}",
            "match !pick with \"lime\" | !pick | {pick=lime}");
    assertThat(editor.code()).isEqualTo("out$!pick");
  }

  @Test
  void noAttemptIsSkipped() {
    assertThat(ports("a b:?before b"))
        .containsExactly(
            "try ?before b with \"a b\"",
            "try ?before with nothing",
            "match ?before with nothing",
            "try b with \"a b\"",
            "fail b with \"a b\"",
            "retry ?before with \"a\"",
            "match ?before with \"a\"",
            "try b with \"b\"",
            "match b with \"b\"",
            "match ?before b with \"a b\"");
  }

  /** A plain run has a shortcut for each of these. */
  @ParameterizedTest
  @CsvSource({
    "1+1:?a, ?a",
    "1:<2:?a, <2 ?a",
    "a b c:%?x ?y, %?x ?y",
    "a b c:? b ?, ? b ?",
    "a b c:?x %@?y, ?x %@?y",
    "(a.b.c):(?x.?y.?z), ?x ?y ?z",
    "b:?k&a b:? !k, ?k ? !k",
    "@(abc:?x b ?y), ?x b ?y",
    "@(abc:%?x ?y), %?x ?y"
  })
  void everyLeafOfAPatternHasItsPorts(String match, String leaves) {
    assertThat(ports(match))
        .filteredOn(port -> port.startsWith("match "))
        .map(port -> port.substring("match ".length(), port.indexOf(" with ")))
        .containsSubsequence(leaves.split(" ", -1));
  }

  @Test
  void aCutRulesOutTheNextAlternative() {
    assertThat(ports("b:(`a|b)"))
        .containsExactly(
            "try `a|b with \"b\"",
            "try `a with \"b\"",
            "cut `a with \"b\"",
            "fail `a|b with \"b\"");
  }

  @Test
  void aStringMatchLooksAhead() {
    assertThat(ports("@(\"clé=1\":?key \"=\" ?)"))
        .containsSubsequence(
            "fail \"=\" at position 0",
            "retry ?key with \"clé\"",
            "try \"=\" at position 4",
            "match \"=\" with \"=\"",
            "match ? with \"1\"");
  }

  @Test
  void nextStepsOverASubPatternAndStepOutFinishesTheMatch() {
    runTo(FRUIT, 2);
    stepInTo("try %@?pick ? !pick ? with \"fig lime plum lime\"");
    move("next", 1);
    assertThat(editor.top().text("name"))
        .isEqualTo("fail %@?pick ? !pick ? with \"fig lime plum lime\"");
    move("stepOut", 1);
    assertThat(editor.top().text("name"))
        .isEqualTo("match ? %@?pick ? !pick ? with \"fig lime plum lime\"");
    move("stepOut", 1);
    assertThat(editor.code()).isEqualTo("out$!pick");
  }

  @Test
  void foundPatternsAndCodeInPatternsNest() {
    runTo("big=.\n!arg:>5;\nnumber=#?n&big$!n;\nx 7:? !number;", 2);
    move("stepIn", 1);
    assertThat(editor.frameNames())
        .containsExactly(
            "try >5 with \"7\"",
            "big",
            "code in a pattern",
            "try #?n&big$!n with \"7\"",
            "try !number with \"7\"",
            "statement");
    assertThat(editor.scope("Match", 4))
        .containsEntry("consumed", "x")
        .containsEntry("current", "7");
    move("stepOut", 1);
    move("stepOut", 1);
    assertThat(editor.top().text("name")).isEqualTo("match #?n&big$!n with \"7\"");
  }

  @Test
  void scopesShowTheSubjectAndTheOpenChoices() {
    stopOnEntry("a b c d:?x (b|z) ?y");
    stepInTo("try b with \"b\"");
    assertThat(editor.scopeNames())
        .containsExactly("Match", "Bindings", "Choice points", "Locals", "Inherited", "Globals");
    assertThat(editor.scope("Match"))
        .containsExactly(
            entry("pattern", "b"),
            entry("subject", "a b c d"),
            entry("consumed", "a"),
            entry("current", "b"),
            entry("remaining", "c d"),
            entry("position", "1"),
            entry("attempts", "16"));
    assertThat(editor.scope("Choice points"))
        .containsExactly(
            entry("b|z", "try z with \"b\""),
            entry("(b|z) ?y", "retry b|z with \"b c\""),
            entry("?x (b|z) ?y", "retry ?x with \"a b\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          a b c x:a b c #?n => #?n wants a number, got "x" at position 3
          a b c:? #?n ? => #?n wants a number, got "c" at position 2
          a b:a b c => c wants "c", got nothing at position 2
          a x:? a b ? => b wants "b", got "x" at position 1
          a b c x:(a b c) d => d wants "d", got "x" at position 3
          7:<5 => <5 wants less than "5", got "7" at position 0
          a:~a => ~a wants anything but "a", got "a" at position 0
          (n=5)&3:~<!n => ~<!n wants at least "5", got "3" at position 0
          a b:%?x !x => !x wants "a", got "b" at position 1
          a:!nope => !nope has no value, got "a" at position 0
          (p=x #)&x y:!p => # wants a number, got "y" at position 1
          a b:@?x => @?x wants an atom, got "a b" at position 0
          (a,b):(?.?) => ?.? wants an expression with "." as its top operator, got "a,b" at position 0
          (a.b c):(?.b d) => d wants "d", got "c" at position 1
          c:(a|b) => a|b wants one of its alternatives, got "c" at position 0
          4:(?n&!n:>5) => ?n&!n:>5 wants !n:>5 to succeed, got "4" at position 0
          a b:~(a ?) => ~(a ?) wants what its pattern does not match, got "a b" at position 0
          a b:? [5 => [5 wants another position, got nothing at position 2
          x+2*y:x+#*z => z wants "z", got "y" at position 2
          @(abc:a x ?) => x wants "x", got "b" at position 1
          @("k=v":? "=" #?n) => #?n wants a number, got "v" at position 2
          a bx:? @(?:b #) => # wants a number, got "x" at position 1
          """)
  void saysWhyAMatchHasFailed(String match, String reason) {
    runTo(match + ";\nend;", 2);
    assertThat(editor.scope("Why it failed")).containsEntry("reason", reason);
    assertThat(editor.ask("exceptionInfo", "threadId", 1).text("description")).isEqualTo(reason);
  }

  @Test
  void aFailureWithoutAMatchHasNoWhy() {
    runTo("(a:b|)&~;\nend;", 2);
    assertThat(editor.scopeNames()).doesNotContain("Why it failed");
    assertThat(editor.refusal("exceptionInfo", "threadId", 1))
        .isEqualTo("Nothing has failed here.");
  }

  private List<String> ports(String match) {
    stopOnEntry(match);
    var ports = new ArrayList<String>();
    while (editor.move("stepIn")) {
      ports.add(editor.top().text("name"));
    }
    return ports;
  }
}
