package org.bracmat.lsp.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.bracmat.lsp.docs.Entry.Kind;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.parse.DocumentParser;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogueTest {
  private static final Catalogue CATALOGUE = Catalogue.standard();
  private static final Set<Kind> CAN_FAIL =
      Set.of(
          Kind.BUILT_IN,
          Kind.PREDEFINED,
          Kind.HASH_METHOD,
          Kind.UFP_METHOD,
          Kind.OPERATOR,
          Kind.PATTERN_OPERATOR);

  static List<Named<Entry>> entries() {
    return CATALOGUE.entries().stream()
        .map(entry -> Named.of(entry.kind().label() + " " + entry.name(), entry))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("entries")
  void everyExampleIsTrue(Entry entry, @TempDir Path folder) {
    Transcript.replay(entry.example(), folder);
  }

  @Test
  void everyEntryIsComplete() {
    for (Entry entry : CATALOGUE.entries()) {
      assertThat(entry.summary()).as(entry.name()).endsWith(".");
      assertThat(entry.forms().isEmpty()).as(entry.name()).isEqualTo(entry.kind() == Kind.OPTION);
      if (CAN_FAIL.contains(entry.kind())) {
        assertThat(entry.fails()).as(entry.name()).isNotEmpty();
      }
      for (String form : entry.forms()) {
        assertThat(DocumentParser.parse(Source.ofText("form", form)).errors()).as(form).isEmpty();
      }
    }
  }

  @Test
  void functionsAndOptionsNameEachOther() {
    List<Entry> takers = CATALOGUE.entries().stream().filter(e -> !e.options().isEmpty()).toList();
    assertThat(takers).allMatch(entry -> entry.firstOption() >= 0);
    assertThat(takers.stream().flatMap(entry -> entry.options().stream()).toList())
        .hasSameElementsAs(CATALOGUE.names(Kind.OPTION));
  }

  @Test
  void helpShowsEveryMeaningOfAName() {
    assertThat(Help.about("sin").orElseThrow().write(Markup.TERMINAL))
        .contains("sin (predefined function)", "sin (function in UFP code)");
    assertThat(Help.about(" ").orElseThrow().write(Markup.TERMINAL)).contains("blank sequence");
    assertThat(Help.about("ufp").orElseThrow().write(Markup.TERMINAL)).contains("new$(UFP");
    assertThat(Help.about("nonsense")).isEmpty();
  }

  @Test
  void helpFitsATerminal() {
    assertThat(Help.index().write(Markup.TERMINAL).lines())
        .anyMatch(line -> line.startsWith("- Hash tables: hash, insert"))
        .allMatch(line -> line.length() < 80);
  }
}
