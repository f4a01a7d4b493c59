package org.bracmat.lsp.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Writes docs/reference.md from the catalogue, and keeps it from going stale. */
class ReferenceTest {
  private static final Path FILE = Path.of("../docs/reference.md");
  private static final String REGENERATE =
      "mvn test -pl language-server -am -Dtest=ReferenceTest -Dregenerate";
  private static final String HEAD =
      """
      <!-- Generated from language-server/src/main/resources/org/bracmat/lsp/docs by: %s -->

      # Reference

      Every operator, prefix, function and option. The same text shows on hover in an editor, and with `help$name` at the prompt.
      In the examples, `{?}` is the prompt, `{!}` marks a result and `F` a failure.
      For an introduction, read [Bracmat in fifteen minutes](language.md).\
      """
          .formatted(REGENERATE);

  @Test
  void isUpToDate() throws IOException {
    String reference = reference();
    if (Boolean.getBoolean("regenerate")) {
      Files.writeString(FILE, reference);
    }
    assertThat(Files.readString(FILE).equals(reference))
        .withFailMessage("docs/reference.md is stale. Run: %s", REGENERATE)
        .isTrue();
  }

  private static String reference() {
    List<Chapter> chapters = Catalogue.standard().chapters();
    List<String> blocks = new ArrayList<>(List.of(HEAD));
    blocks.add(chapters.stream().map(ReferenceTest::contentsLine).collect(joining("\n")));
    for (Chapter chapter : chapters) {
      blocks.add("## " + chapter.title());
      blocks.add(new Page().paragraph(chapter.introduction()).write(Markup.MARKDOWN));
      for (Entry entry : chapter.entries()) {
        blocks.add("### " + Markup.MARKDOWN.paragraph(EntryPages.heading(entry)));
        blocks.add(EntryPages.body(entry).write(Markup.MARKDOWN));
      }
    }
    return blocks.stream().filter(block -> !block.isEmpty()).collect(joining("\n\n", "", "\n"));
  }

  private static String contentsLine(Chapter chapter) {
    String anchor = chapter.title().toLowerCase(Locale.ROOT).replace(",", "").replace(' ', '-');
    String names =
        chapter.entries().stream()
            .map(entry -> Markup.MARKDOWN.paragraph(Prose.code(entry.name())))
            .collect(joining(" "));
    return "- [%s](#%s): %s".formatted(chapter.title(), anchor, names);
  }
}
