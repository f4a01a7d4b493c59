package org.bracmat.lsp.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.bracmat.lsp.Editor;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SynchronisationTest {
  private static final String URI = "untitled:Untitled-1";

  private final Editor editor = Editor.start();

  @AfterEach
  void leave() {
    editor.close();
  }

  @Test
  void followsIncrementalChanges() {
    editor.open(URI, "out$a;\r\nout$(b);");
    assertThat(editor.diagnostics(URI)).isEmpty();

    editor.change(URI, new Range(new Position(1, 6), new Position(1, 7)), "");
    assertThat(editor.diagnostics(URI))
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.getCode().getLeft()).isEqualTo("unclosed-parenthesis");
              assertThat(error.getRange())
                  .isEqualTo(new Range(new Position(1, 4), new Position(1, 5)));
            });

    editor.change(URI, null, "out$b");
    assertThat(editor.diagnostics(URI)).isEmpty();
  }

  @Test
  void takesPositionsPastTheEndAsTheEnd() {
    editor.open(URI, "(a\n");
    editor.change(URI, new Range(new Position(0, 99), new Position(99, 0)), ")");
    assertThat(editor.diagnostics(URI)).isEmpty();
  }
}
