package org.bracmat.lsp.assist;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameHoverTest {
  @Test
  void aBuiltInHasFormsResultFailureAndExample() {
    assertThat(Hovers.at("ch‸r$!n"))
        .isEqualTo(
            """
            `chr` (built-in function)

            Makes an atom of one byte.

            ```bracmat
            chr$number
            ```

            - **Result:** The atom.
            - **Fails:** If the argument is not an integer from 1 to 255.

            ```text
            {?} chr$65
            {!} A
            ```\
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      textBlock =
          """
          si‸n$1 → `sin` (predefined function)
          new$(UFP,(=.si‸n$1)) → `sin` (function in UFP code)
          sin=.1;si‸n$1 → ```bracmat
          str=.1;st‸r$1 → `str` (built-in function)
          map$(up‸p.a b) → `upp` (built-in function)
          new$hash:?h&(h..fi‸nd)$a → `find` (method of a hash table)
          C=(find=.);new$C:?c&(c..fi‸nd)$a → ```bracmat
          C=(find=.);new$hash:?h&(h..fi‸nd)$a → `find` (method of a hash table)
          (!code.ex‸port)$(N,x) → `export` (method of a UFP object)
          (code..export)$(‸N,x) → `N` (option)
          get$(a,ML,H‸T) → `HT` (option)
          new$ha‸sh → `hash` (built-in class)
          f=.!a‸rg → `arg` (special variable)
          ar‸g$1 → `arg` (built-in function)
          e^(i*p‸i) → `pi` (constant)
          !v‸ → `v` (special variable)
          f=v.!‸v → `v` is a local variable of `f` (declared on line 1).
          """)
  void aNameIsTakenInItsPlace(String marked, String heading) {
    assertThat(Hovers.firstLineAt(marked)).isEqualTo(heading);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out$(brand NE‸W)", "get$ME‸M", "fil$(f,,1,‸a)", "out$(p‸i day)"})
  void aWordElsewhereIsOnlyData(String marked) {
    assertThat(Hovers.at(marked)).isEmpty();
  }

  @Test
  void aFunctionShowsItsShapesCommentAndLocals() {
    assertThat(
            Hovers.at(
                """
                {Adds two numbers,
                 or gives back one.}
                add=a b.!arg:(?a.(#?b&out$!b))&!a+!b|!arg:#?a;
                ad‸d$(1.2)\
                """))
        .isEqualTo(
            """
            ```bracmat
            add$(?a.(#?b))
            add$#?a
            ```

            Function, defined on line 3.

            ```text
            Adds two numbers,
            or gives back one.
            ```

            **Locals:** `a` and `b`\
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{Says it.}\n‸f=.1",
        "{Other.}\n\n{Says it.}\n‸f=.1",
        "‸f={Says it.}.1",
        "‸f=a.\"Says it.\"&!arg|0",
        "C=(a=1)\n{Says it.}\n(‸f=.1)",
        "C=(a=1) \"Says it.\" (‸f=.1)",
        "g=f.a&\"Says it.\"&(f=.1)&‸f$"
      })
  void aCommentMayStandInSeveralPlaces(String marked) {
    assertThat(Hovers.at(marked)).contains("```text\nSays it.\n```");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"x=1; {About x.}\n‸f=.1", "{A heading.}\n\n‸f=.1", "g=f.\"About g.\"&(f=.1)&‸f$"})
  void aCommentOnSomethingElseIsLeftOut(String marked) {
    assertThat(Hovers.at(marked)).contains("Function").doesNotContain("```text");
  }

  @Test
  void aMatchAfterArgIsReassignedIsNoShapeOfTheCall() {
    assertThat(Hovers.at("‸f=a.!arg:(?a.?arg)&!arg:0")).startsWith("```bracmat\nf$(?a.?arg)\n```");
  }

  @Test
  void usersTextStaysText() {
    assertThat(Hovers.at("{```\n[run](command:x)}\n\"`<b>\"=.1;‸\"`<b>\"$"))
        .contains("````text\n```\n[run](command:x)\n````");
    assertThat(Hovers.at("\"`<b>\"=a.!‸a")).contains("of `` `<b> `` (");
  }

  @Test
  void aClassAndItsMethods() {
    String stack = "Stack=(items=) (push=.!arg:?x) (new=.(its.push)$0);";
    assertThat(Hovers.at(stack + "new$St‸ack")).contains("**Members:** `items`, `push` and `new`");
    assertThat(Hovers.at(stack.replace("its.push", "its.pu‸sh")))
        .contains("(Stack.push)$?x", "Method, defined in `Stack` on line 1.");
    assertThat(Hovers.at(stack.replace("(new", "(n‸ew"))).contains("calls on the fresh object");
  }

  @Test
  void anInheritedVariableNamesWhoSuppliesIt() {
    assertThat(Hovers.at("g=.!‸a;\nf=a.g$;\nh=a.g$;\nother=a.1"))
        .isEqualTo(
            "`a` is not declared in this function. It is the local of whichever of these is"
                + " running: `f` (declared on line 2) and `h` (declared on line 3).");
    assertThat(Hovers.at("g=.!‸a;\nf=a.g$;\ng$"))
        .isEqualTo(
            "`a` is inherited from `f` (declared on line 2).\n\nFor other callers it is global.");
  }

  @Test
  void aGlobalNamesWhoAssignsIt() {
    assertThat(Hovers.at("1:?a;\nf=.2:?a;\n!‸a"))
        .isEqualTo("`a` is a global variable, assigned on line 1 and by `f` on line 2.");
  }
}
