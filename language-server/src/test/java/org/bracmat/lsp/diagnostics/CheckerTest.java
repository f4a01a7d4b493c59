package org.bracmat.lsp.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bracmat.lsp.Fixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckerTest {
  /** Each row has a program with its one problem marked, the code, and the program once fixed. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '¬',
      textBlock =
          """
          out$«(»a b -> unclosed-parenthesis -> out$(a b)
          out«(»a) -> missing-operator -> out$(a)
          square=.!arg^2; «sqare»$3 -> undefined-function -> square=.!arg^2; square$3
          map$(«otu».a b) -> undefined-function -> map$(out.a b)
          X=(a=.1) (b=.«a»$) -> undefined-function -> X=(a=.1) (b=.(its.a)$)
          new$(UFP,(=(s.x).«sqtr»$!x)) -> undefined-function -> new$(UFP,(=(s.x).sqrt$!x))
          «nowhere»$1 -> undefined-function -> none
          f=total.0:?total&!«totl» -> unbound-variable -> f=total.0:?total&!total
          f=n.!arg:?n&2*«!n-1» -> unbound-variable -> f=n.!arg:?n&2*!n+-1
          1:?a:?b&«!a-!b» -> unbound-variable -> 1:?a:?b&!a+-1*!b
          1:?a&«!a>2»&out$big -> unbound-variable -> 1:?a&!a:>2&out$big
          1:?a:?b&«!a<!b» -> unbound-variable -> 1:?a:?b&!a:<!b
          !«setup»&out$a -> unbound-variable -> none
          1:?a&«!a/2» -> unbound-variable -> 1:?a&!a*1/2
          f=x.1:?x; g=.!«x»; f$&g$ -> unbound-variable -> none
          '(a+$«gone») -> unbound-variable -> none
          out$!«arg» -> unbound-variable -> none
          X=(push=.1) (b=.(its.«psuh»)$) -> undefined-member -> X=(push=.1) (b=.(its.push)$)
          new$hash:?h&(h..«fnid»)$a -> undefined-member -> new$hash:?h&(h..find)$a
          X=(m=.1:?(its.«n»)) -> undefined-member -> none
          x=5; «x»$1 -> not-a-function -> none
          f=(=.!arg); «f»$1 -> not-a-function -> f=(=.!arg); !f$1
          g=.1; f=g.«g»$1 -> not-a-function -> none
          X=(n=0) (m=.(its.«n»)$) -> not-a-function -> none
          «rev»=.!arg -> builtin-redefined -> none
          get$«lib.bra» -> dot-in-file-name -> get$"lib.bra"
          get$(«a.b.txt»,STR) -> dot-in-file-name -> get$("a.b.txt",STR)
          put$(a,«out.txt»,NEW) -> dot-in-file-name -> put$(a,"out.txt",NEW)
          out$(«1.5»*2) -> dot-in-number -> out$(3/2*2)
          f=.!arg*«0.25» -> dot-in-number -> f=.!arg*1/4
          «0.5»:?half -> dot-in-number -> 1/2:?half
          2*(«1.5») -> dot-in-number -> 2*(3/2)
          new$(UFP,(=(s.x).!x*«0.5»)) -> dot-in-number -> new$(UFP,(=(s.x).!x*"0.5"))
          «whl$»(get':a) -> evaluated-loop -> whl'(get':a)
          get$("a",«SRT») -> unknown-option -> get$("a",STR)
          put$(a,"f",«new») -> unknown-option -> put$(a,"f",NEW)
          lst$(out,«LINE») -> unknown-option -> lst$(out,LIN)
          fil$(,«SEK»,0) -> unknown-option -> fil$(,SET,0)
          out$b&~&«out$a» -> unreachable-code -> out$b&~
          ~&«out$a» -> switched-off -> none
          whl'~|«out$a» -> unreachable-code -> whl'~
          a:(?x|«b|c») -> unreachable-code -> a:(?x)
          a:(b|c|«b») -> unreachable-code -> a:(b|c)
          (|«gone$a») -> switched-off -> none
          f=a «b».!a -> unused-local -> f=a.!a
          f=«a»,b.!b -> unused-local -> f=b.!b
          f=.1:?«x»&2:?x -> undeclared-assignment -> f=x.1:?x&2:?x
          f=a,b.!a+!b:?«x» -> undeclared-assignment -> f=a,b,x.!a+!b:?x
          """)
  void reportsAndMends(String marked, String code, String mended) {
    Fixture fixture = Fixture.of(marked);
    List<Problem> problems = check(fixture);
    assertThat(problems).map(Problem::code).containsExactly(code);
    assertThat(fixture.marking(problems, Problem::start, Problem::end)).isEqualTo(marked);
    assertThat(problems.get(0).fixes().stream().findFirst().map(fix -> fix.applyTo(fixture.text())))
        .isEqualTo(Optional.of(mended).filter(text -> !text.equals("none")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f=x.1:?x&g$; g=.!x; f$",
        "f=x g.(g=.1:?x)&g$&!x",
        "f=x.map$((=.!arg+!x).1 2)",
        "f=x.'(.!y+$x):(=?(its.m)); X=(m=); 0:?y",
        "/('(x.$x+1))$2",
        "1:?(str$(v 1))&!v1",
        "a b:%?name ?&5:?!name&!a",
        "get$(\"f=.1\",MEM)&f$",
        "get$\"elsewhere.bra\"&defined-there$",
        "!input&get$(!input,STR)|out$usage",
        "o=(a=1) (b=2); !o&!a",
        "a:tree$?x|tree$1",
        "new$(UFP,(=(s.x).(f=(s.y).sqrt$!y)&tbl$(v,3)&whl'(!i+1:?i:<3)&f$!x+!(idx$(v,0))))",
        "ack=m n.!arg:(?m.?n)&ack$(!m+-1.1)",
        "out$(1.5)&(1.2)+(3.4)",
        "f=.a (!arg+1.1+!arg)",
        "put$(a,b)&put$(a,new,NEW)&get$(\"a\".STR)&fil$(name.rb)",
        "digit=0|1|2; S=|a !S b; @(1:!digit|!S)",
        "a:b|\"a remark\"|\"another\"",
        "f=.(`~|)|out$a",
        "X=(str=.1) (m=.(its.str)$)",
        "f=g.'(.1):(=?g)&g$",
        "f=a.tbl$(a,3)&2$a",
        "!v&!HAVE-LIBCURL&!sub"
      })
  void isQuietOnWorkingCode(String text) {
    assertThat(check(Fixture.of(text))).isEmpty();
  }

  @Test
  void aSlipInOneMethodLeavesTheOthersTheirWarnings() {
    String text =
        """
        X=
          ( a
          =   x
            .   out$(!x
              & !y
          )
          ( b
          = .gone$
          );
        """;
    assertThat(check(Fixture.of(text)))
        .map(Problem::code)
        .containsExactly("unclosed-parenthesis", "undefined-function");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gone$ {bracmat: ignore undefined-function}",
        "{bracmat: ignore unused-local, undefined-function}\ngone$",
        "  \"bracmat: ignore\"\n& gone$",
        "gone$;\n\n{bracmat: ignore-file undefined-function}"
      })
  void aNoteSilences(String text) {
    assertThat(check(Fixture.of(text))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gone$ {bracmat: ignore unused-local}",
        "{bracmat: ignore}\n\ngone$",
        "a; {bracmat: ignore}\ngone$"
      })
  void aNoteSilencesNothingElse(String text) {
    assertThat(check(Fixture.of(text))).hasSize(1);
  }

  @Test
  void theSilencingFixSilences() {
    Fixture fixture = Fixture.of("f=\r\n  .gone$");
    String silenced =
        Silencing.fix(fixture.model(), check(fixture).get(0)).orElseThrow().applyTo(fixture.text());
    assertThat(silenced).isEqualTo("f=\r\n  {bracmat: ignore undefined-function}\r\n  .gone$");
    assertThat(check(Fixture.of(silenced))).isEmpty();
  }

  @Test
  void theManualListsEveryCode() throws IOException {
    Matcher rows =
        Pattern.compile("(?m)^\\| `([a-z-]+)` \\|")
            .matcher(Files.readString(Path.of("../docs/diagnostics.md")));
    assertThat(rows.results().map(row -> row.group(1))).containsExactlyElementsOf(Rule.allCodes());
  }

  private static List<Problem> check(Fixture fixture) {
    return Checker.check(fixture.program(), Set.of());
  }
}
