package org.bracmat.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bracmat.debug.testing.Client.map;

import org.junit.jupiter.api.Test;

class TimeTravelTest extends WithEditor {
  private static final String COUNT = "0:?i;\nwhl'(1+!i:<4:?i\n&out$!i);\nout$done;";

  @Test
  void goesBackPastTheBreakpointAndReplaysWithoutSideEffects() {
    runTo(COUNT, 4);
    editor.breakAt(program, 3);
    move("reverseContinue", 2);
    assertThat(editor.scope("Globals")).containsEntry("i", "2");
    assertThat(editor.evaluate("repl", "10*!i:?i")).isEqualTo("20");
    assertThat(
            editor.refusal(
                "setVariable",
                "variablesReference",
                editor.scopeReference("Globals", 0),
                "name",
                "i",
                "value",
                "0"))
        .contains("The past cannot be changed");
    move("continue", 1);
    assertThat(editor.scope("Globals")).containsEntry("i", "3");
    assertThat(editor.move("continue")).isFalse();
    assertThat(editor.output("stdout")).isEqualTo("1\n2\n3\ndone\n");
  }

  @Test
  void hitCountsAndLogPointsDoNotRepeat() {
    runTo(
        COUNT,
        map("line", 3, "hitCondition", "2"),
        map("line", 2, "column", 6, "logMessage", "at {i}"),
        4);
    move("continue", 1);
    move("reverseContinue", 1);
    assertThat(editor.scope("Globals")).containsEntry("i", "2");
    assertThat(editor.placesOf("continue")).containsExactly("out$done");
    assertThat(editor.output("console")).isEqualTo("at 0\nat 1\nat 2\nat 3\n");
  }

  @Test
  void anEditBelongsToThePresent() {
    runTo("1:?x;\nout$!x;", 2);
    editor.evaluate("repl", "2:?x");
    move("stepBack", 1);
    assertThat(editor.scope("Globals")).containsEntry("x", "1");
    move("stepIn", 1);
    assertThat(editor.scope("Globals")).containsEntry("x", "2");
    editor.move("continue");
    assertThat(editor.output("stdout")).isEqualTo("2\n");
  }

  @Test
  void announcesTheStartOfTheProgram() {
    runTo(COUNT, 4);
    move("reverseContinue", 1);
    assertThat(editor.code()).isEqualTo("0:?i");
    assertThat(editor.scope("Globals")).isEmpty();
    assertThat(editor.output("console"))
        .isEqualTo("This is the start of the record, and of the program.\n");
  }

  @Test
  void theRecordIsBoundedAndItsStartKnowsTheStack() {
    launch("f=n.0:?n&whl'(1+!n:<100000:?n)&\nend;\nf$given;", "history", 5000);
    editor.breakAt(program, 2);
    editor.begin();
    move("reverseContinue", 1);
    assertThat(editor.stop().text("description")).contains("start of the record");
    assertThat(editor.output("console")).contains("\"history\"");
    assertThat(editor.frameNames()).endsWith("f", "statement");
    assertThat(editor.evaluate("watch", "arg")).isEqualTo("given");
    assertThat(Integer.parseInt(editor.evaluate("watch", "n"))).isBetween(99_000, 99_600);
    move("continue", 1);
    assertThat(editor.scope("Locals")).containsEntry("n", "99999");
  }

  @Test
  void aHashTableIsAsItWas() {
    runTo(
        "new$hash:?h&(h..insert)$(k.1);\n(h..insert)$(k.2)&(h..insert)$(j.3)&(h..remove)$k;\n(h..forall)$out;",
        2,
        3);
    move("continue", 1);
    move("reverseContinue", 1);
    assertThat(editor.evaluate("watch", "(h..find)$k")).isEqualTo("k.1");
    assertThat(editor.variable("Globals", "h").number("indexedVariables")).isEqualTo(1);
    assertThat(editor.placesOf("continue")).hasSize(1);
    assertThat(editor.output("stdout")).isEqualTo("j.3\n");
  }
}
