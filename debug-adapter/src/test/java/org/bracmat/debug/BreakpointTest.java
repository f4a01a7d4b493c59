package org.bracmat.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bracmat.debug.testing.Client.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bracmat.debug.testing.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BreakpointTest extends WithEditor {
  private static final String LOOP = "0:?i;\nwhl'(1+!i:<7:?i\n&body&more);\n";

  @Test
  void aLineStopsOnceEachTimeItIsReached() {
    runTo("a&b;\nf=.c&d;\nf$&f$;", 1, 2);
    assertThat(editor.stop().texts("hitBreakpointIds")).containsExactly("1");
    assertThat(editor.placesOf("continue")).containsExactly("c", "c");
  }

  @Test
  void aBreakpointMovesToWhereSomethingHappens() {
    launch("{comment}\n\nf=x y\n. out$body;\nout$(a\n b);\n\n");
    List<Json> set = editor.breakAt(program, 1, 3, 6, 7);
    assertThat(set.subList(0, 3)).extracting(each -> each.number("line")).containsExactly(4, 4, 5);
    assertThat(set.get(3).text("verified")).isEqualTo("false");
  }

  @Test
  void aColumnCanBeASubPattern() {
    launch(FRUIT);
    Json locations = editor.ask("breakpointLocations", "source", map("path", program), "line", 2);
    assertThat(locations.texts("breakpoints", "column"))
        .containsExactly("1", "8", "10", "18", "20", "26");
    editor.breakAt(program, map("line", 2, "column", 20, "condition", "!pick:lime"));
    editor.begin();
    assertThat(editor.top().text("name")).isEqualTo("try !pick with nothing");
    assertThat(editor.scope("Bindings")).containsEntry("pick", "lime");
  }

  @Test
  void stopsInAFileThatIsLoadedAndInAStoredPattern() {
    Path library = write("lib.bra", "pair=\n  %@ %@;\n");
    launch("get$\"lib.bra\";a b:!pair;");
    editor.breakAt(library, 2);
    editor.begin();
    assertThat(editor.frameNames())
        .containsExactly("try %@ with nothing", "try !pair with \"a b\"", "statement");
  }

  @Test
  void canBeSetWhileTheProgramRuns() {
    launch("out$begun;\nwhl'(a\n&b);");
    editor.ask("configurationDone");
    editor.awaitOutput("stdout", "begun");
    editor.breakAt(program, 3);
    editor.awaitStop();
    assertThat(editor.code()).isEqualTo("b");
  }

  @ParameterizedTest
  @CsvSource({
    "condition, !i:>4&9:?i, 5 6",
    "hitCondition, 3, 3",
    "hitCondition, >=5, 5 6",
    "hitCondition, %2, 2 4 6",
    "hitCondition, < 2, 1"
  })
  void conditionsAndHitCounts(String kind, String text, String expected) {
    runTo(LOOP, map("line", 3, kind, text));
    var seen = new ArrayList<String>();
    do {
      seen.add(editor.evaluate("watch", "i"));
    } while (editor.move("continue"));
    assertThat(String.join(" ", seen)).isEqualTo(expected);
  }

  @Test
  void aFaultyConditionIsSaidToBeSo() {
    launch(LOOP);
    List<Json> set =
        editor.breakAt(
            program,
            map("line", 1, "condition", "(a"),
            map("line", 1, "condition", "n==5"),
            map("line", 2, "hitCondition", "often"),
            map("line", 3, "condition", "whl'a"));
    assertThat(set)
        .extracting(each -> each.text("verified"))
        .containsExactly("false", "false", "false", "true");
    editor.begin();
    assertThat(editor.stop().text("description")).contains("the condition could not be evaluated");
  }

  @Test
  void aLogPointSpeaksWithoutStopping() {
    launch(LOOP);
    editor.breakAt(
        program, map("line", 3, "logMessage", "$i is {i}, twice {2*!i}", "condition", "!i:<3"));
    assertThat(editor.begin()).isFalse();
    assertThat(editor.output("console")).isEqualTo("$i is 1, twice 2\n$i is 2, twice 4\n");
  }

  @ParameterizedTest
  @CsvSource({"f, first", "push, stacked queued", "stack.push, stacked", "q..push, queued"})
  void functionsAndMethods(String name, String expected) {
    launch(
        """
        f=.first&second; stack=(push=.stacked) (n=); queue=(push=.queued) (n=);
        new$stack:?s & new$queue:?q & f$ & (s..push)$ & (q..push)$;
        """);
    editor.ask("setFunctionBreakpoints", "breakpoints", List.of(map("name", name)));
    editor.begin();
    assertThat(editor.stop().text("reason")).isEqualTo("function breakpoint");
    var seen = new ArrayList<>(List.of(editor.code()));
    seen.addAll(editor.placesOf("continue"));
    assertThat(String.join(" ", seen)).isEqualTo(expected);
  }

  @Test
  void findsWhoChangesAVariable() {
    runTo("own=x.1:?x;\ncareless=.a b:?x b;\nmain=x.start:?x&\nown$&careless$;\nmain$;2:?x;", 4);
    watch("variablesReference", editor.scopeReference("Locals", 0), "name", "x");
    move("continue", 1);
    assertThat(editor.stop().text("reason")).isEqualTo("data breakpoint");
    assertThat(editor.stop().text("description")).isEqualTo("x changed from start to \"\"");
    assertThat(editor.frames())
        .extracting(editor::code)
        .containsExactly("?x", "a b:?x b", "careless$", "main$");
    assertThat(editor.placesOf("continue")).containsExactly("?x");
  }

  @Test
  void watchesAGlobalAndAMemberAlsoBackwards() {
    runTo("(o=(m=1) (n=1));f=g.1:?g;\ng=first;f$;2:?(o.n);3:?(o.m);\nend;", 2);
    watch("name", "o.m");
    move("continue", 1);
    assertThat(editor.stop().text("description")).isEqualTo("m changed from 1 to 3");
    watch("name", "g");
    move("reverseContinue", 1);
    assertThat(editor.code()).isEqualTo("g=first");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          statement => a b:a # => the statement failed with a b: # wants a number, got "b" at position 1
          undefined => nope$1 => nope is not defined
          unbound => !gone => gone has no value
          backtrack => y => try y with "y": x wants "x", got "y" at position 0
          fatal => @(a b:?) => the subject of a string match is not an atom: @(a b:?)
          """)
  void exceptionFilters(String filter, String code, String description) {
    launch("y:(x|y);a b:a #;nope$1;!gone;f=v.5:?v&@(a b:?);f$;");
    editor.ask("setExceptionBreakpoints", "filters", List.of(filter));
    assertThat(editor.begin()).isTrue();
    assertThat(editor.stop().text("reason")).isEqualTo("exception");
    assertThat(editor.code()).isEqualTo(code);
    assertThat(editor.ask("exceptionInfo", "threadId", 1).text("description"))
        .isEqualTo(description);
  }

  @Test
  void aFatalErrorStopsByDefaultWithItsFramesIntact() {
    launch("f=v.5:?v&v$;\nf$;");
    editor.begin();
    assertThat(editor.scope("Locals")).containsEntry("v", "5");
    move("stepBack", 2);
    assertThat(editor.top().text("name")).isEqualTo("match ?v with \"5\"");
    move("continue", 1);
    assertThat(editor.move("continue")).isFalse();
    assertThat(editor.output("stderr")).contains("v is not a function");
    assertThat(editor.exitCode()).isEqualTo(116);
  }

  private void watch(Object... what) {
    String id = editor.ask("dataBreakpointInfo", what).text("dataId");
    editor.ask("setDataBreakpoints", "breakpoints", List.of(map("dataId", id)));
  }
}
