package org.bracmat.lsp.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bracmat.lsp.Editor.await;

import java.util.List;
import org.bracmat.lsp.Editor;
import org.bracmat.lsp.Fixture;
import org.eclipse.lsp4j.InlineValueContext;
import org.eclipse.lsp4j.InlineValueParams;
import org.eclipse.lsp4j.InlineValueVariableLookup;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.junit.jupiter.api.Test;

class InlineValuesTest {
  @Test
  void eachVariableIsShownOnceUpToTheStoppedLine() {
    assertThat(shown("1:?a;\n2:?a;\n‸out$(!a !b !(o.m));\n!b:?c;"))
        .containsExactlyInAnyOrder("a@1", "b@2", "o@2");
  }

  @Test
  void otherFunctionsAreLeftOut() {
    assertThat(shown("1:?g;\nf=x.\n(h=y.2:?y)\n&!arg:‸?x;"))
        .containsExactlyInAnyOrder("arg@3", "x@3");
  }

  private static List<String> shown(String marked) {
    Fixture fixture = Fixture.of(marked);
    try (Editor editor = Editor.start()) {
      assertThat(editor.offered().getInlineValueProvider().getLeft()).isTrue();
      var params =
          new InlineValueParams(
              editor.open("untitled:a", fixture.text()),
              new Range(new Position(0, 0), new Position(99, 0)),
              new InlineValueContext(1, new Range(fixture.position(), fixture.position())));
      // LSP4J's client reads these as plain alternatives, not as the InlineValue that it declares.
      List<? extends Either3<?, InlineValueVariableLookup, ?>> values =
          await(editor.documents().inlineValue(params));
      return values.stream()
          .map(Either3::getSecond)
          .map(name -> name.getVariableName() + "@" + name.getRange().getStart().getLine())
          .toList();
    }
  }
}
