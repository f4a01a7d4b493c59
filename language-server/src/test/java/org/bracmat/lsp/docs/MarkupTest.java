package org.bracmat.lsp.docs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarkupTest {
  @Test
  void codeCannotEndItsSpan() {
    assertThat(new Page().paragraph("See {}.", "a` [b](c) ``\n# d").write(Markup.MARKDOWN))
        .isEqualTo("See ``` a` [b](c) `` # d ```.");
  }

  @Test
  void aListingCannotEndItsFence() {
    assertThat(new Page().verbatim("```\n<img src=x>").write(Markup.MARKDOWN))
        .isEqualTo("````text\n```\n<img src=x>\n````");
  }

  @Test
  void textCannotBecomeMarkup() {
    assertThat(new Page().paragraph(Prose.strong("*a* <b> [c]")).write(Markup.MARKDOWN))
        .isEqualTo("**\\*a\\* \\<b\\> \\[c\\]**");
  }

  @Test
  void plainTextQuotesOnlyBareSigns() {
    assertThat(new Page().paragraph("Write `'` in `whl'x`.").code("a\nb").write(Markup.PLAIN))
        .isEqualTo("Write \"'\" in whl'x.\n\n  a\n  b");
  }
}
