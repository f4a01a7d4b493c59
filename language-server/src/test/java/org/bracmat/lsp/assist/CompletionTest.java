package org.bracmat.lsp.assist;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.bracmat.lsp.Fixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
  private static final String STACK = "Stack=(items=) (push=.);";

  @Test
  void afterAPrefixLocalsComeFirst() {
    assertThat(labels("total=0;f=aa bb.!‸"))
        .startsWith("aa", "bb", "arg")
        .contains("total")
        .doesNotContain("get");
  }

  @Test
  void theLocalsOfCallersAreInScopeAndThoseOfOthersAreNot() {
    assertThat(labels("caller=mine.g$;other=mist.1;g=.!mi‸")).containsExactly("mine");
  }

  @Test
  void aVariableBeingTypedIsNotOfferedToItself() {
    assertThat(labels("f=count.1:?cou‸")).containsExactly("count");
  }

  @Test
  void aBareWordMayBeAFunctionOrASnippet() {
    assertThat(labels("whack=.1;wh‸")).containsExactly("whack", "whl", "while");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Stack=(items=) (push=.(its.‸))",
        "Stack=(items=) (push=.a&!(its.‸",
        STACK + "new$Stack:?s&(s..‸)",
        STACK + "new$Stack:?s&s..‸",
        STACK + "new$Stack:?s&(!s.‸)$"
      })
  void members(String marked) {
    assertThat(labels("Other=(other=);" + marked)).containsExactly("items", "push");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {STACK + "new$hash:?h&(h..‸", "C=(t=) (new=.new$hash:?(its.t)&(its.t..‸))"})
  void methodsOfAHashTable(String marked) {
    assertThat(labels(marked)).startsWith("insert", "find", "remove").doesNotContain("go");
  }

  @Test
  void anUnknownObjectMayHaveAnyMember() {
    assertThat(labels(STACK + "f=.(arg..‸)")).contains("push", "find", "go");
  }

  @Test
  void optionsAndClasses() {
    assertThat(certain("get$(file, ‸")).startsWith("MEM", "STR").doesNotContain("NEW", "get");
    assertThat(labels("put$(a,file,N‸)")).startsWith("NEW");
    assertThat(labels("new$‸")).startsWith("hash", "UFP");
  }

  @Test
  void ufpCodeHasItsOwnNames() {
    assertThat(labels("square=.1;new$(UFP,(=(s.x).sq‸))")).containsExactly("sqrt", "sqr");
  }

  @ParameterizedTest
  @ValueSource(strings = {"f=a.‸", "(a.‸)", "f$(a,‸)", "1.‸"})
  void anOrdinaryDotOrCommaBringsUpNothing(String marked) {
    assertThat(certain(marked)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"out$\"ge‸\"", "{ge‸}", "12‸", "#!/bin/ge‸\n"})
  void norDoesText(String marked) {
    assertThat(labels(marked)).isEmpty();
  }

  @Test
  void aNameIsInsertedAsItMustBeWritten() {
    Completion completion = complete("\"my name\"=1;!my‸", false);
    assertThat(completion.start()).isEqualTo("\"my name\"=1;!".length());
    assertThat(completion.candidates())
        .extracting(Candidate::insertion)
        .containsExactly("\"my name\"");
  }

  @Test
  void aLongListIsCutAndSaysSo() {
    String names = IntStream.range(0, 500).mapToObj(i -> "name" + i + "=1;").collect(joining());
    assertThat(complete(names + "!na‸", false).partial()).isTrue();
    assertThat(labels(names + "!name499‸")).containsExactly("name499");
  }

  @Test
  void everySnippetIsSoundCode() {
    assertThat(Snippets.ALL)
        .allSatisfy(
            snippet ->
                assertThat(
                        Fixture.of(Snippets.preview(snippet.insertion())).model().tree().errors())
                    .isEmpty());
  }

  private static List<String> labels(String marked) {
    return complete(marked, false).candidates().stream().map(Candidate::label).toList();
  }

  private static List<String> certain(String marked) {
    return complete(marked, true).candidates().stream().map(Candidate::label).toList();
  }

  private static Completion complete(String marked, boolean onlyIfCertain) {
    Fixture fixture = Fixture.of(marked);
    return Completion.at(fixture.program(), fixture.cursor(), onlyIfCertain);
  }
}
