package org.bracmat.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import org.bracmat.debug.testing.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest extends WithEditor {
  private static final String NESTED =
      """
      global:?x;
      outer=x y.middle:?x&kept:?y&inner$2&out$(!x !y);
      inner=x.innermost:?x
      &stop;
      outer$1;
      """;

  @Test
  void eachFrameShowsItsOwnValues() {
    runTo(NESTED, 4);
    assertThat(editor.scope("Locals")).containsExactly(entry("arg", "2"), entry("x", "innermost"));
    assertThat(editor.scope("Inherited")).containsExactly(entry("y (from outer)", "kept"));
    assertThat(editor.scope("Locals", 1))
        .containsExactly(entry("arg", "1"), entry("x", "middle"), entry("y", "kept"));
    assertThat(editor.scope("Globals"))
        .containsOnlyKeys("inner", "outer", "x")
        .containsEntry("x", "global");
  }

  @Test
  void itsAndSjtAreLocals() {
    runTo("(o=(size=3) (fits=.\n?));\na b:? (o.fits)$;", 2);
    assertThat(editor.frameNames().get(0)).isEqualTo("o.fits");
    assertThat(editor.scope("Locals"))
        .containsOnlyKeys("sjt", "its", "arg")
        .containsEntry("sjt", "a b");
    assertThat(editor.variable("Locals", "its", "size").text("value")).isEqualTo("3");
  }

  @Test
  void opensTreesObjectsArraysAndHashTables() {
    runTo(
        """
        a^(b c):?tree & new$hash:?table & (table..insert)$(k.1) & (table..insert)$(j.2)
        & tbl$(row,3) & x:?(1$row) & new$(=(next=) (n=1)):?ring & !ring:?(ring..next);
        end;
        """,
        3);
    assertThat(editor.variable("Globals", "tree", "right", "[1]").text("value")).isEqualTo("c");
    assertThat(editor.values(editor.variable("Globals", "table").number("variablesReference")))
        .containsExactly(entry("j", "j.2"), entry("k", "k.1"));
    assertThat(editor.values(editor.variable("Globals", "row").number("variablesReference")))
        .containsExactly(entry("[0]", "0"), entry("[1]", "x"), entry("[2]", "0"));
    assertThat(editor.variable("Globals", "ring").text("value")).endsWith("...");
    assertThat(editor.variable("Globals", "ring", "next", "next", "next", "n").text("value"))
        .isEqualTo("1");
  }

  @Test
  void aLongListIsCutShortAndComesInPages() {
    runTo("0:?n&:?l&whl'(1+!n:~>5000:?n&!n !l:?l);\nend;", 2);
    Json list = editor.variable("Globals", "l");
    assertThat(list.text("value")).startsWith("5000 4999").endsWith("...").hasSizeLessThan(210);
    assertThat(list.number("indexedVariables")).isEqualTo(5000);
    assertThat(
            editor.values(
                list.number("variablesReference"), "filter", "indexed", "start", 4998, "count", 9))
        .containsExactly(entry("[4998]", "2"), entry("[4999]", "1"));
    assertThat(editor.variable("Globals", "l", "[1000..]", "[1999]").text("value"))
        .isEqualTo("3001");
  }

  @Test
  void listsThatShareATailEachHaveTheirOwnLength() {
    runTo(
        "0:?n&:?l&whl'(1+!n:~>500:?n&!n !l:?l);!l:?front 300 ?back;!front x !back:?mixed;a b !l:?more;\nend;",
        2);
    assertThat(List.of("back", "front", "l", "mixed", "more"))
        .extracting(name -> editor.variable("Globals", name).number("indexedVariables"))
        .containsExactly(299, 200, 500, 500, 502);
  }

  @Test
  void theConsoleEvaluatesInAFrameAndItsChangesLast() {
    runTo(NESTED, 4);
    int outer = editor.frames().get(1).number("id");
    assertThat(
            editor
                .ask("evaluate", "expression", "!x !arg:?x", "context", "repl", "frameId", outer)
                .text("result"))
        .isEqualTo("middle 1");
    assertThat(editor.evaluate("repl", "!x")).isEqualTo("innermost");
    assertThat(editor.evaluate("repl", "a:b")).isEqualTo("a (failed)");
    editor.ask(
        "setVariable",
        "variablesReference",
        editor.scopeReference("Locals", 1),
        "name",
        "y",
        "value",
        "2+3");
    editor.move("continue");
    assertThat(editor.output("stdout")).isEqualTo("middle 1 5\n");
  }

  @Test
  void setsAMember() {
    runTo("(o=(size=3) (name=x));\nout$!(o.size);", 2);
    int object = editor.variable("Globals", "o").number("variablesReference");
    assertThat(
            editor
                .ask("setVariable", "variablesReference", object, "name", "size", "value", "a b")
                .text("value"))
        .isEqualTo("a b");
    editor.move("continue");
    assertThat(editor.output("stdout")).isEqualTo("a b\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"watch", "hover"})
  void watchesLeaveNoTrace(String context) {
    runTo(
        """
        1:?x & new$hash:?h & (h..insert)$(k.1) & new$(=(m=1) (die=.out$died)):?o & tbl$(row,2) & a+b:?_?;
        out$(!x !(o..m) (a_b)) & (h..forall)$out & (!fresh|out$unbound) & out$(mem$:? row ?&ok);
        """,
        2);
    String meddling =
        "2:?x:?fresh:?(o..m)&(h..insert)$(j.2)&(h..remove)$k&:?o&tbl$(row,0)&a*b:?_?&new$(=(die=.out$ghost))&!x";
    assertThat(editor.evaluate(context, meddling)).isEqualTo("2");
    assertThat(editor.refusal("evaluate", "expression", "whl'(1+!x:?x)", "context", context))
        .contains("stopped after");
    assertThat(editor.refusal("evaluate", "expression", "(f=x.f$)&f$", "context", context))
        .contains("stopped after");
    assertThat(editor.refusal("evaluate", "expression", "x$", "context", context))
        .contains("not a function");
    assertThat(editor.refusal("evaluate", "expression", "(a", "context", context)).isNotBlank();
    editor.move("continue");
    assertThat(editor.output("stdout")).isEqualTo("1 1 a+b\nk.1\nunbound\nok\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "get'",
        "get$(data,STR)",
        "put$(lost,data,NEW)",
        "lst$(f,data,APP)",
        "fil$(,STR)",
        "rmv$data",
        "ren$(data.other)",
        "sys$\"rm data\"",
        "err$data",
        "arg$"
      })
  void aWatchCannotReachOutsideTheProgram(String meddling) {
    write("data", "one\ntwo\n");
    write("input", "typed\n");
    launch(
        "f=.1;fil$(data,r)&fil$(,STR,\\n);\nout$(fil$:(?line.?)&!line (get') (arg$));",
        "stdin",
        "input",
        "args",
        List.of("word"));
    editor.breakAt(program, 2);
    editor.begin();

    assertThat(editor.refusal("evaluate", "expression", meddling, "context", "watch"))
        .startsWith("A watch or a condition cannot ");
    editor.move("continue");
    assertThat(editor.output("stdout")).isEqualTo("one typed word\n");
    assertThat(folder.resolve("data")).hasContent("one\ntwo\n");
  }

  @Test
  void aWatchPrintsNothingButTheConsoleDoes() {
    runTo("f=.out$noise&7;\nend;", 2);

    assertThat(editor.evaluate("watch", "f$1 put$(a,MEM) get$(b,MEM)")).isEqualTo("7 a b");
    assertThat(editor.evaluate("repl", "out$typed")).isEqualTo("typed");
    assertThat(editor.refusal("evaluate", "expression", "get'", "context", "repl"))
        .contains("cannot wait");
    editor.move("continue");
    assertThat(editor.output("stdout")).isEqualTo("typed\n");
  }

  @Test
  void aHoverShowsWhatANameHoldsWithoutRunningIt() {
    runTo("job=out$ran;(o=(m=1+1) (n=));\nend;", 2);
    assertThat(editor.evaluate("hover", "%@?job")).isEqualTo("out$ran");
    assertThat(editor.evaluate("hover", "o.m")).isEqualTo("1+1");
    assertThat(editor.refusal("evaluate", "expression", "other", "context", "hover"))
        .isEqualTo("other has no value");
    assertThat(editor.output("stdout")).isEmpty();
  }

  @Test
  void completesNamesAndMembers() {
    runTo("1:?count:?counter&new$(=(size=3) (sum=4) (name=x)):?o;\nend;", 2);
    assertThat(editor.ask("completions", "text", "1+!cou", "column", 7).texts("targets", "label"))
        .containsExactly("count", "counter");
    assertThat(editor.ask("completions", "text", "!(o..s)", "column", 7).texts("targets", "label"))
        .containsExactly("size", "sum");
  }
}
