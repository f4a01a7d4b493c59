package org.bracmat.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bracmat.debug.testing.Client.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bracmat.debug.testing.Client;
import org.bracmat.debug.testing.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaunchTest extends WithEditor {
  @Test
  void runsAProgramWithArgumentsInAFolder() throws IOException {
    Files.createDirectory(folder.resolve("data"));
    write("data/words", "plum");
    launch("out$((arg$) get$(words,STR));", "args", List.of("é 1"), "cwd", folder.resolve("data"));
    assertThat(editor.begin()).isFalse();
    assertThat(editor.output("stdout")).isEqualTo("é 1 plum\n");
    assertThat(editor.exitCode()).isZero();
  }

  @Test
  void runsExpressionsAndShowsThemAsListings() {
    editor.ask("launch", "expressions", List.of("a b:?x&out$!x", "7"), "stopOnEntry", true);
    editor.begin();
    assertThat(editor.stop().text("reason")).isEqualTo("entry");
    assertThat(editor.code()).isEqualTo("a b:?x");
    assertThat(editor.placesOf("next")).containsExactly("out$!x", "7");
    assertThat(editor.exitCode()).isEqualTo(7);
  }

  @Test
  void noDebugIgnoresBreakpoints() {
    launch("out$a;", "noDebug", true, "stopOnEntry", true);
    editor.breakAt(program, 1);
    assertThat(editor.begin()).isFalse();
    assertThat(editor.output("stdout")).isEqualTo("a\n");
  }

  @Test
  void readsInputFromAFile() {
    write("input", "one\ntwo\n");
    launch("out$(get'(,STR) get'(,STR));", "stdin", "input");
    editor.begin();
    assertThat(editor.output("stdout")).isEqualTo("one two\n");
  }

  @Test
  void readsInputFromTheConsoleUntilItIsEnded() {
    launch("whl'(put$\"name? \"&get'(,STR):~:?name&out$(hello !name));out$bye;");
    editor.ask("configurationDone");
    editor.awaitOutput("console", "waits for input");
    assertThat(editor.output("stdout")).isEqualTo("name? ");
    editor.evaluate("repl", "Zoë");
    editor.evaluate("repl", "^D");
    assertThat(editor.awaitStop()).isFalse();
    assertThat(editor.output("stdout")).isEqualTo("name? hello Zoë\nname? bye\n");
  }

  @Test
  void keepsACharacterWholeThatIsWrittenInTwoParts() {
    runTo("put$(chr$195);\nput$(chr$169);", 2);
    editor.move("continue");
    assertThat(editor.output("stdout")).isEqualTo("é");
  }

  @Test
  void reportsASyntaxError() {
    launch("out$a;\n(b;");
    assertThat(editor.breakAt(program, 2).get(0).text("message"))
        .contains("syntax error on line 2");
    editor.begin();
    assertThat(editor.output("stderr")).contains("main.bra:2:");
    assertThat(editor.exitCode()).isEqualTo(2);
  }

  @Test
  void refusesAttributesThatMakeNoSense() {
    Path file = write("a.bra", "a");
    assertThat(editor.refusal("launch")).contains("\"program\" or \"expressions\"");
    assertThat(editor.refusal("launch", "program", folder.resolve("none.bra")))
        .endsWith("none.bra: no such file.");
    assertThat(editor.refusal("launch", "program", folder)).endsWith("it is a folder.");
    assertThat(editor.refusal("launch", "program", file, "args", "x"))
        .isEqualTo("\"args\" must be a list of strings.");
    assertThat(editor.refusal("launch", "program", file, "cwd", file)).contains("working folder");
    assertThat(editor.refusal("launch", "program", file, "stdin", "none"))
        .endsWith("no such file.");
    assertThat(editor.refusal("next", "threadId", 1)).isEqualTo("The program is not stopped.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "whl'(1+1)",
        "whl'",
        "(loop=a&!loop)&!loop",
        "0:?n&:?l&whl'(1+!n:<500:?n&a !l:?l)&!l:? ? ? ? ? ? ? ? b",
        "get$(\"whl'(1+1)\",MEM)",
        "new$(UFP,(=(s.x).whl'(1:1))):?u&(u..go)$1",
        "get'(,STR)"
      })
  void pausesRestartsAndTerminatesWhatNeverEnds(String endless) {
    launch("out$begun;\n" + endless + ";");
    editor.ask("configurationDone");
    editor.awaitOutput("stdout", "begun\n");
    assertThat(editor.move("pause")).isTrue();
    assertThat(editor.stop().text("reason")).isEqualTo("pause");
    assertThat(editor.evaluate("watch", "1+2")).isEqualTo("3");
    editor.ask("continue", "threadId", 1);
    editor.ask("restart");
    editor.awaitOutput("stdout", "begun\nbegun\n");
    assertThat(editor.order()).doesNotContain("terminated");
    assertThat(editor.move("terminate")).isFalse();
    assertThat(editor.output("stderr")).isEmpty();
  }

  @Test
  void restartReadsTheProgramAndItsBreakpointsAgain() {
    runTo("a;\nout$arg$;", 2);
    write("main.bra", "longer;\n  out$((arg$) again);");
    editor.ask("restart", "arguments", map("program", program, "args", List.of("new")));
    assertThat(editor.awaitStop()).isTrue();
    assertThat(editor.code()).isEqualTo("out$((arg$) again)");
    editor.move("continue");
    assertThat(editor.output("stdout")).isEqualTo("new again\n");
  }

  @Test
  void countsAsTheEditorDoes() {
    try (Client other = Client.inProcess()) {
      Path file = write("a b.bra", "a;\n\"😀\"&b;");
      other.initialize("linesStartAt1", false, "columnsStartAt1", false, "pathFormat", "uri");
      other.ask("launch", "program", file);
      other.ask(
          "setBreakpoints",
          "source",
          map("path", file.toUri().toString()),
          "breakpoints",
          List.of(map("line", 1, "column", 5)));
      other.begin();
      Json top = other.top();
      assertThat(List.of(top.number("line"), top.number("column"), top.number("endColumn")))
          .containsExactly(1, 5, 6);
      assertThat(top.text("source.path")).isEqualTo(file.toUri().toString());
    }
  }
}
