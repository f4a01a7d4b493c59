package org.bracmat.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.bracmat.syntax.parse.DocumentParser;
import org.junit.jupiter.api.Test;

/** Cuts each parenthesis and each quote in turn from a program in the layout of {@code lst$}. */
class LostCharacterTest {
  /** The offsets of two delimiters that belong together. */
  private record Pair(int open, int close) {}

  private final Source program;
  private final List<Pair> parentheses = new ArrayList<>();
  private final List<Pair> quotes = new ArrayList<>();

  LostCharacterTest() throws IOException {
    try (InputStream file = LostCharacterTest.class.getResourceAsStream("shelf.bra")) {
      program = Source.ofBytes("shelf.bra", Encoding.programBytes(file.readAllBytes()));
    }
    DocumentParser.parse(program)
        .statements()
        .forEach(statement -> collect(statement.expression()));
  }

  @Test
  void everyLostClosingParenthesisIsFound() {
    assertThat(parentheses).hasSizeGreaterThan(40).allMatch(pair -> isFound(pair.close(), pair));
  }

  @Test
  void everyLostOpeningParenthesisIsFound() {
    assertThat(parentheses).hasSizeGreaterThan(40).allMatch(pair -> isFound(pair.open(), pair));
  }

  @Test
  void everyLostQuoteIsFound() {
    assertThat(quotes)
        .hasSizeGreaterThan(10)
        .allMatch(pair -> isFound(pair.open(), pair) && isFound(pair.close(), pair));
  }

  @Test
  void aParenthesisLostFromALineOfItsOwnIsPutBackExactly() {
    List<Pair> tall =
        parentheses.stream().filter(p -> program.line(p.open()) < program.line(p.close())).toList();
    assertThat(tall).hasSizeGreaterThan(10);
    for (Pair pair : tall) {
      String cut = without(pair.close());
      Repair repair = Trees.parse(cut).errors().get(0).repairs().get(0);
      assertThat(repair.applyTo(cut)).isEqualTo(program.text());
    }
  }

  /** Tells whether the cut gives one error, within a line of the gap or of its partner. */
  private boolean isFound(int gap, Pair pair) {
    List<SyntaxError> errors = Trees.parse(without(gap)).errors();
    if (errors.size() != 1) {
      return false;
    }
    int line = errors.get(0).span().line();
    return Math.abs(line - program.line(pair.open())) <= 1
        || Math.abs(line - program.line(pair.close())) <= 1;
  }

  private String without(int offset) {
    return program.text().substring(0, offset) + program.text().substring(offset + 1);
  }

  private void collect(Expression expression) {
    if (expression instanceof Group group) {
      parentheses.add(new Pair(group.open(), group.close()));
    } else if (expression instanceof Word word
        && !word.isMissing()
        && program.text().startsWith("\"", word.textStart())) {
      quotes.add(new Pair(word.textStart(), word.end() - 1));
    }
    expression.children().forEach(this::collect);
  }
}
