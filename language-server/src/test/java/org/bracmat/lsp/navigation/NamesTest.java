package org.bracmat.lsp.navigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.bracmat.lsp.Fixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "«f»=.1; ‸f$",
        "g=.1; f=g.(«g»=.2)&‸g$",
        "f=«x».1:?x&!‸x",
        "f=«x».g$; h=«x».g$; k=x.!x; g=.!‸x",
        "f=.2:?n; 1:?«n»; !‸n",
        "A=(«m»=.1) (n=.(its.‸m)$); B=(m=.2)",
        "A=(m=.1); B=(«m»=.2); new$B:?o&(o..‸m)$",
        "A=(«m»=.1); B=(«m»=.2); f=.(!arg.‸m)$",
        "x=1; /('(«x».$‸x))",
        "rev=.1; ‸rev$ab"
      })
  void findsWhereANameIsBound(String marked) {
    Fixture fixture = Fixture.of(marked);
    assertThat(fixture.marking(fixture.program().bindingsOf(fixture.occurrence())))
        .isEqualTo(Fixture.withoutCursor(marked));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f=«‸x».1:?«x»&!«x» x; g=x.!x; !x",
        "f=«‸x».g$; h=«x».g$&!«x»; g=.!«x»; k=x.!x",
        "«‸f»=.«f»$; map$(«f».a)&'$«f»&lst$«f»; g=f.!f",
        "«‸X»=(m=); new$«X»&!(«X».m)",
        "A=(«‸m»=.1) (n=.(its.«m»)$); B=(m=.(its.m)$); new$A:?a&(a..«m»)$",
        "f=.!«‸arg» !«arg»; g=.!arg",
        "x=1; new$(UFP,(=(s.«x»).!«‸x»+1))"
      })
  void findsAllUsesOfASymbol(String marked) {
    Fixture fixture = Fixture.of(marked);
    assertThat(fixture.marking(Symbol.at(fixture.program(), fixture.occurrence()).occurrences()))
        .isEqualTo(Fixture.withoutCursor(marked));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f=«‸x».g$; g=.!«x»; h=y.!y",
        "tbl$(«‸a»,3)&1:?(!i$«a»)&!(2$«a»)&out$a",
        "f=«‸x».!«x» x; g=.!arg$",
        "A=(«‸m»=.(its.«m»)$); B=(y=1)"
      })
  void renames(String marked) throws Rename.Refusal {
    Fixture fixture = Fixture.of(marked);
    assertThat(fixture.marking(Rename.at(fixture.program(), fixture.cursor()).to("y")))
        .isEqualTo(Fixture.withoutCursor(marked));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '¬',
      textBlock =
          """
          ‸word -> y -> no variable
          ‸str$a -> y -> meaning of its own
          f=.!‸arg -> y -> meaning of its own
          X=(‸new=.1) -> y -> meaning of its own
          ‸gone$ -> y -> not defined
          ‸f=.1; f$ -> rev -> meaning of its own
          ‸f=.1 -> a b -> A name has no
          ‸f=.1; (a -> y -> syntax error on line 1
          ‸f=.1; get$!file -> y -> cannot be found
          ‸f=.1; f:?g&!g$ -> y -> may be used as the name
          ‸v1=1; !(str$(v 1)) -> y -> may be used as the name
          ‸f=.1; get$("f$",MEM) -> y -> may be used as the name
          ‸X=(m=); r=get'"x"&put$("new$X;","x",APP) -> y -> may be used as the name
          f=‸x y.!x !y -> y -> mixed up
          f=‸x.!x g$; g=.!y; y=1 -> y -> mixed up
          ‸x=1; f=y.g$; g=.!x -> y -> mixed up
          ‸x=1; y=2 -> y -> mixed up
          X=(‸m=) (y=) -> y -> mixed up
          X=(‸find=.1); f=.(!arg.find)$ -> y -> no telling
          """)
  void refusesAnUnsafeRenaming(String marked, String newName, String reason) {
    Fixture fixture = Fixture.of(marked);
    assertThatThrownBy(() -> Rename.at(fixture.program(), fixture.cursor()).to(newName))
        .isInstanceOf(Rename.Refusal.class)
        .hasMessageContaining(reason);
  }

  @Test
  void followsCallsLookUpsAndConstructors() {
    Fixture fixture = Fixture.of("X=(new=.1); code=out$a; g=.2; ‸f=.g$&!code&new$X&g$; h=.f$; f$");
    Runner f = Runner.of(fixture.occurrence().definition());
    assertThat(f.callees(fixture.program()).entrySet())
        .map(call -> call.getKey().definition().qualifiedName() + " " + call.getValue().size())
        .containsExactly("g 2", "code 1", "X.new 1");
    assertThat(f.callers(fixture.program()).keySet())
        .map(caller -> String.valueOf(caller.definition()))
        .containsExactly("FUNCTION h", "null");
  }
}
