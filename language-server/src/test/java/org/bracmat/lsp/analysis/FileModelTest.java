package org.bracmat.lsp.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.bracmat.lsp.Fixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileModelTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '¬',
      textBlock =
          """
          ‸a:b -> CODE
          a:‸b -> TREE_PATTERN
          @(a:‸b) -> STRING_PATTERN
          ~@(a:‸b) -> TREE_PATTERN
          a:(b&‸c) -> CODE
          a:? @(?w:‸b) ? -> STRING_PATTERN
          a:[%(‸f$x) -> CODE
          a:?(str$‸x) -> CODE
          a:sin$‸?x -> TREE_PATTERN
          f=‸a b.!a -> LOCALS
          f=a b.‸!a -> CODE
          colours=‸red green -> DATA
          vowel=‸a|e -> TREE_PATTERN
          pair=‸?a.?b -> TREE_PATTERN
          r=‸get$x&out$y -> CODE
          """)
  void givesEachExpressionItsRole(String marked, Role role) {
    Fixture fixture = Fixture.of(marked);
    assertThat(fixture.model().contextAt(fixture.cursor()).role()).isEqualTo(role);
  }

  @Test
  void anEscapeLeavesItsMacro() {
    assertThat(Fixture.of("'(‸!a+$b)").occurrence().context().macro()).isTrue();
    Occurrence escaped = Fixture.of("'(!a+$‸b)").occurrence();
    assertThat(escaped.context().macro()).isFalse();
    assertThat(escaped.access()).isEqualTo(Access.READ);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new$(UFP,(=.‸!x))",
        "code=.‸!x; new$(UFP,code)",
        "'(.‸!x*$k):?code&new$(calculation,!code)",
        "square=(s.x).‸!x*!x"
      })
  void findsUfpUnits(String marked) {
    assertThat(Fixture.of(marked).occurrence().context().ufp()).isTrue();
  }

  @Test
  void tellsDefinitionsApartByShape() {
    assertThat(Fixture.of("X=(n=0) (m=g.(g=.1)&g$); p=1.5; /('(x.$x))").model().definitions())
        .map(Definition::toString)
        .containsExactly("CLASS X", "MEMBER X.n", "METHOD X.m", "FUNCTION g", "VALUE p", "LAMBDA ");
  }

  @Test
  void anIndexIsNoCall() {
    FileModel model = Fixture.of("tbl$(a,3)&2$a&!i$a&5:!i$?a").model();
    assertThat(model.calls()).map(Call::name).containsExactly("tbl");
  }

  @Test
  void findsTheCallersThatSupplyAVariable() {
    Fixture fixture = Fixture.of("a=x.b$; b=.c$; c=.!‸x; d=x.c$; e=x.!x; f=x.d$;");
    assertThat(fixture.program().suppliersOf(fixture.occurrence()))
        .map(supplier -> supplier.context().function().name())
        .containsExactly("d", "a");
  }

  @Test
  void aFunctionThatIsPassedOnSeesTheLocalsOfWhoeverCallsIt() {
    Fixture fixture = Fixture.of("each=item.!arg$; show=.!‸item; each$show");
    assertThat(fixture.program().suppliersOf(fixture.occurrence())).hasSize(1);
  }
}
