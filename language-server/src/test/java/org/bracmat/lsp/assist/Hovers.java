package org.bracmat.lsp.assist;

import org.bracmat.lsp.Fixture;
import org.bracmat.lsp.docs.Markup;

final class Hovers {
  private Hovers() {}

  /** Returns the Markdown of the hover at the cursor, which is empty if there is none. */
  static String at(String marked) {
    Fixture fixture = Fixture.of(marked);
    return Tooltip.at(fixture.program(), fixture.cursor())
        .map(tip -> tip.page().write(Markup.MARKDOWN))
        .orElse("");
  }

  static String firstLineAt(String marked) {
    return at(marked).lines().findFirst().orElse("");
  }
}
