package org.bracmat.lsp.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import org.bracmat.lsp.Fixture;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.syntax.Span;
import org.junit.jupiter.api.Test;

class StructureTest {
  @Test
  void foldsStatementsGroupsAndComments() {
    Fixture fixture = Fixture.of("{a\nb}\nX=\n  ( a\n  = 1\n  ) (b\n  = 2\n  );");
    assertThat(Fold.in(fixture.model().tree()))
        .containsExactly(
            new Fold(1, 2, true),
            new Fold(3, 8, false),
            new Fold(4, 5, false),
            new Fold(6, 8, false));
  }

  @Test
  void widensASelectionNodeByNode() {
    Fixture fixture = Fixture.of("out$(!a‸b+1);");
    assertThat(Selections.around(fixture.model().tree(), fixture.cursor()))
        .map(Span::text)
        .containsExactly("ab", "!ab", "!ab+1", "(!ab+1)", "out$(!ab+1)", "out$(!ab+1);");
  }

  @Test
  void searchesDefinitionsByLettersInOrder() {
    FileModel model = Fixture.of("Stack=(push=.1) (pop=.2); publish=.3").model();
    assertThat(Outline.search(model, "PSH"))
        .map(Definition::name)
        .containsExactly("push", "publish");
    assertThat(Outline.search(model, "st.po")).map(Definition::name).containsExactly("pop");
  }

  @Test
  void tokensShowEachWordsPart() {
    Fixture fixture = Fixture.of("f=x.a:(?x|7)&g$; g=.put$(!x,LIN) {c}");
    assertThat(Tokens.in(fixture.program(), 0, fixture.text().length()))
        .map(
            token ->
                fixture.text().substring(token.start(), token.end())
                    + " "
                    + token.part()
                    + token.modifiers())
        .containsExactly(
            "f FUNCTION[DEFINITION, GLOBAL]",
            "x VARIABLE[DECLARATION, LOCAL]",
            "a STRING[]",
            "? OPERATOR[PATTERN]",
            "x VARIABLE[MODIFICATION, PATTERN, LOCAL]",
            "| OPERATOR[PATTERN]",
            "7 NUMBER[PATTERN]",
            "g FUNCTION[GLOBAL]",
            "g FUNCTION[DEFINITION, GLOBAL]",
            "put FUNCTION[DEFAULT_LIBRARY]",
            "! OPERATOR[]",
            "x VARIABLE[INHERITED]",
            "LIN ENUM_MEMBER[]",
            "{c} COMMENT[]");
  }
}
