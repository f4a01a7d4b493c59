package org.bracmat.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.ArrayList;
import org.bracmat.debug.testing.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteppingTest extends WithEditor {
  private static final String CALLS =
      """
      twice=n.!arg+!arg:?n&!n;
      twice$1+twice$2:?x;
      out$!x;
      """;

  @Test
  void eachOperandOnALineIsAStepWithItsOwnRange() {
    stopOnEntry("1:?a & (!a:2 & no | \"é😀\":?b) & out$!b; c;");
    assertThat(editor.code()).isEqualTo("1:?a");
    assertThat(editor.placesOf("next")).containsExactly("!a:2", "\"é😀\":?b", "out$!b", "c");
  }

  @Test
  void showsWhatTheLastStepGave() {
    stopOnEntry("1+2:?a & (!a:4 | b c);");
    move("next", 1);
    assertThat(editor.stop().text("description")).isEqualTo("1+2:?a succeeded with 3");
    move("next", 1);
    assertThat(editor.scope("Last step"))
        .containsExactly(entry("step", "!a:4"), entry("status", "failed"), entry("value", "3"));
    editor.move("next");
    assertThat(editor.output("console")).isEqualTo("b c succeeded with b c\n");
  }

  @Test
  void nextGoesRoundALoopButOverCalls() {
    stopOnEntry("f=.a&b;0:?i&whl'(1+!i:<3:?i&f$)&done;");
    assertThat(editor.placesOf("next"))
        .containsExactly(
            "0:?i",
            "whl'(1+!i:<3:?i&f$)",
            "1+!i:<3:?i",
            "f$",
            "1+!i:<3:?i",
            "f$",
            "1+!i:<3:?i",
            "done");
  }

  @ParameterizedTest
  @CsvSource({"stepOut, 1", "next, 2"})
  void leavingAFunctionLeadsToTheCallersNextStep(String command, int times) {
    runTo(CALLS, 2);
    move("stepIn", 1);
    assertThat(editor.frames())
        .extracting(editor::code)
        .containsExactly("!arg+!arg:?n", "twice$1+twice$2:?x");
    assertThat(editor.frameNames()).containsExactly("twice", "statement");
    move(command, times);
    assertThat(editor.code()).isEqualTo("out$!x");
  }

  @Test
  void followsCodeThroughGetMacrosAndLambdas() {
    write("lib.bra", "one;\nmake=.'(built&$arg);");
    stopOnEntry("get$\"lib.bra\";make$given:(=?m);\n/('(x.left&$x))$right;!m;");
    var places = new ArrayList<String>();
    while (editor.move("stepIn")) {
      if (!editor.match().has("id")) {
        places.add(editor.top().text("source.name") + " " + editor.code());
      }
    }
    assertThat(places)
        .containsSubsequence(
            "lib.bra one",
            "lib.bra '(built&$arg)",
            "main.bra left",
            "main.bra right",
            "lib.bra built",
            "main.bra given");
  }

  @Test
  void aLoopByLookUpStaysOneFrameDeep() {
    runTo("0:?i;\nloop=1+!i:?i&(!i:600000\n&done|!loop);\n!loop;", 3);
    assertThat(editor.frameNames()).containsExactly("!loop", "statement");
    assertThat(editor.scope("Globals")).containsEntry("i", "600000");
  }

  @Test
  void storedCodeIsSteppedIntoButStoredDataIsNot() {
    runTo("data=a b;code=1+2;\n!data&!code;", 2);
    assertThat(editor.placesOf("stepIn")).containsExactly("!code", "1+2");
  }

  @Test
  void stepsOverCodeWithoutAFile() {
    stopOnEntry("sgn$-2;get$(\"a&b\",MEM);end;");
    assertThat(editor.placesOf("stepIn")).containsExactly("get$(\"a&b\",MEM)", "end");
  }

  @Test
  void showsSuchCodeAsAListingOnRequest() {
    launch("get$(\"a&b\",MEM);sgn$-2;", "justMyCode", false, "stopOnEntry", true);
    editor.begin();
    move("stepIn", 2);
    assertThat(editor.code()).isEqualTo("b");
    move("stepIn", 2);
    assertThat(editor.top().text("source.name")).isEqualTo("<sgn>.bra");
    assertThat(editor.code()).startsWith("!arg");
  }

  @Test
  void givesADeepStackInPages() {
    runTo("f=.!arg:>0&f$(!arg+-1)\n|bottom;\nf$50000;", 2);
    Json page = editor.ask("stackTrace", "threadId", 1, "startFrame", 49_999, "levels", 20);
    assertThat(page.texts("stackFrames", "name")).containsExactly("f", "f", "statement");
    assertThat(page.number("totalFrames")).isEqualTo(50_002);
  }
}
