package org.bracmat.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bracmat.syntax.Trees.readAll;
import static org.bracmat.syntax.Trees.shapeOf;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.syntax.parse.Feed;
import org.bracmat.syntax.parse.Reading;
import org.bracmat.syntax.parse.StatementReader;
import org.bracmat.syntax.parse.TreeBuilder;
import org.bracmat.syntax.scan.Nesting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementReaderTest {
  @Test
  void eachStatementKnowsTheTextItConsumed() {
    assertThat(readAll("a; b{c};"))
        .containsExactly(
            new Reading<>("a", 0, 2, false, 0, null),
            new Reading<>("b", 2, 8, false, 0, null),
            new Reading<>("«»", 8, 8, true, 0, null));
  }

  @Test
  void aZeroByteOrAnEscapedControlCharacterEndsTheInput() {
    assertThat(shapeOf(readAll("a;b\0;c"))).isEqualTo("a;b");
    assertThat(shapeOf(readAll("a;b\\\n;c"))).isEqualTo("a;b");
    assertThat(shapeOf(readAll("ab\\"))).isEqualTo("ab");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      textBlock =
          """
          (f(x)+y)       -> [(«f(x»)+y]     -> 0
          (f( "" x)+y)   -> [([«f(» x])+y]  -> 0
          (f() y)        -> [(«f(») y]      -> 0
          f(x)+y;z       -> «f(x»;z         -> 0
          (a)bc          -> (a)             -> 1
          ((a)b+c)+d     -> [((a))+c]       -> 1
          ((a)!b+c)      -> ((a))           -> 2
          (((a)(b)+c)+d) -> (((a)))         -> 2
          (((a)é+c)+d)   -> [(((a)))+c]     -> 2
          """)
  void juxtapositionIsMisreadAsTheOriginalDoes(String text, String tree, int malformedBytes) {
    List<Reading<String>> readings = readAll(text);
    assertThat(shapeOf(readings)).isEqualTo(tree);
    assertThat(readings.get(0).malformedBytes()).isEqualTo(malformedBytes);
    assertThat(readings.get(0).fault()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      textBlock =
          """
          ((a b;c  -> (([a b])) -> ~2 unbalanced "("
          f(x      -> «f(x»     -> ~1 unbalanced "("
          (a "b    -> ([a b])   -> ~unbalanced "~1 unbalanced "("
          (a {b {c -> (a)       -> ~2 unbalanced "{"~1 unbalanced "("
          a}b;c    -> ab        -> ~unbalanced brace }
          a)b;c    -> a         -> ~1 unbalanced ")"
          """)
  void anErrorEndsTheReadingWithTheTreeSoFar(String text, String tree, String originalMessage) {
    List<Reading<String>> readings = readAll(text);
    assertThat(shapeOf(readings)).isEqualTo(tree);
    assertThat(readings.get(0).fault().originalMessage())
        .isEqualTo(originalMessage.replace('~', '\n'));
  }

  @Test
  void anErrorPointsAtItsCause() {
    List<Reading<String>> readings = readAll("a;\n\303\251=(b\n  c;\nd;");
    assertThat(readings).hasSize(2);
    assertThat(readings.get(1).fault().error().render())
        .startsWith("test.bra:2:3: error: this `(` is never closed")
        .endsWith("\né=(b\n  ^\n");
  }

  @Test
  void aSurplusParenthesisTakesTheNextByte() {
    assertThat(readAll("a)y").get(0).fault().asksToQuit()).isTrue();
    assertThat(readAll("a) y").get(0).fault().asksToQuit()).isFalse();
    assertThat(readAll("a)").get(0).fault().byteAfter()).isEqualTo(-1);
  }

  @Test
  void nestingBeyondTheLimitIsAnError() throws Exception {
    int depth = SyntaxTree.MAX_NESTING + 1;
    Source source = Source.ofBytes("deep", "?(".repeat(depth) + ")".repeat(depth));
    Reading<Integer> reading =
        Trees.onLargeStack(() -> new StatementReader<>(source, 0, new Depths()).next());
    assertThat(reading.fault().error().message())
        .isEqualTo("parentheses are nested more than 100000 deep");
    assertThat(reading.tree()).isEqualTo(SyntaxTree.MAX_NESTING);
  }

  @Test
  void aFeedIsNotReadBeyondTheStatement() {
    Terminal terminal = new Terminal("a;b\nc)nd");
    StatementReader<String> reader = terminal.reader();
    assertThat(reader.next().tree()).isEqualTo("a");
    assertThat(terminal.unread()).isEqualTo("b\nc)nd");
    assertThat(reader.next().last()).isTrue();
    assertThat(terminal.unread()).isEqualTo("c)nd");
    assertThat(terminal.reader().next().fault().byteAfter()).isEqualTo('n');
    assertThat(terminal.unread()).isEqualTo("d");
  }

  @Test
  void aFeedIsToldWhatIsOpenAtEachLineEnd() {
    Terminal terminal = new Terminal("((a\n\"b;\n\"{c\n})\n)\nrest");
    assertThat(shapeOf(readAll(terminal.reader()))).isEqualTo("(([a «b;\n»]))");
    assertThat(terminal.prompts).containsExactly("{2} ", "{str} ", "{com} ", "{1} ");
    assertThat(terminal.unread()).isEqualTo("rest");
  }

  /** Makes of each tree how deep its first operand is nested. */
  private static final class Depths implements TreeBuilder<Integer> {
    @Override
    public Integer word(int prefixes, String text, int start, int textStart, int end) {
      return 0;
    }

    @Override
    public Integer group(int prefixes, Integer inner, int start, int open, int close, int end) {
      return inner + 1;
    }

    @Override
    public Integer chain(Operator operator, Operands<Integer> operands) {
      return operands.get(0);
    }
  }

  private static final class Terminal implements Feed {
    final List<String> prompts = new ArrayList<>();
    private final String typed;
    private int position;

    Terminal(String typed) {
      this.typed = typed;
    }

    StatementReader<String> reader() {
      return new StatementReader<>("stdin", this, new Trees());
    }

    String unread() {
      return typed.substring(position);
    }

    @Override
    public int read() {
      return position < typed.length() ? typed.charAt(position++) : -1;
    }

    @Override
    public boolean continuesAfterLine(Nesting nesting) {
      if (nesting.isOpen()) {
        prompts.add(nesting.prompt());
      }
      return nesting.isOpen();
    }
  }
}
