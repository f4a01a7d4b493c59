package org.bracmat.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bracmat.syntax.parse.Feed;
import org.bracmat.syntax.parse.Reading;
import org.bracmat.syntax.parse.StatementReader;
import org.bracmat.syntax.scan.Nesting;

/** What holds for every text, however broken. */
class AnyTextTest {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "a", "b1", "é", "😀", "!", "@", "~", "-", "=", ".", "&", "+", "$", "\\L", " ", "  ",
            "\n", "\r\n", "\n  ", "\n\n", "(", "( ", ")", ")", "(a)", ";", "\"", "\"x y\"", "\"\"",
            "{", "}", "{c}", "\\", "\0")
        .list()
        .ofMaxSize(24)
        .map(pieces -> String.join("", pieces));
  }

  @Property(seed = "1", tries = 3000)
  void rangesNestAndFollowEachOther(@ForAll("texts") String text) {
    SyntaxTree tree = Trees.parse(text);
    int previous = 0;
    for (Statement statement : tree.statements()) {
      assertNests(statement.expression(), previous, statement.end());
      previous = statement.end();
    }
    assertThat(previous).isLessThanOrEqualTo(text.length());
  }

  @Property(seed = "2", tries = 3000)
  void everyErrorCanBeShownAndMarksAStatement(@ForAll("texts") String text) {
    SyntaxTree tree = Trees.parse(text);
    for (SyntaxError error : tree.errors()) {
      assertThat(error.render()).startsWith("test.bra:").endsWith("^\n");
      assertThat(error.repairs()).noneMatch(repair -> repair.applyTo(text).equals(text));
    }
    assertThat(tree.statements().stream().anyMatch(Statement::broken))
        .isEqualTo(!tree.errors().isEmpty());
  }

  @Property(seed = "3", tries = 3000)
  void theInterpreterReadsWhatToolsAccept(@ForAll("texts") String text) {
    List<Reading<String>> readings = Trees.readAll(text);
    if (Trees.parse(text).errors().isEmpty()) {
      assertThat(readings).allMatch(reading -> reading.fault() == null);
      assertThat(Trees.shapeOf(readings)).isEqualTo(Trees.shape(text));
    }
  }

  @Property(seed = "4", tries = 3000)
  void aFeedIsReadLikeAWholeText(@ForAll("texts") String text) {
    Feed feed =
        new Feed() {
          private int position;

          @Override
          public int read() {
            return position < text.length() ? text.charAt(position++) : -1;
          }

          @Override
          public boolean continuesAfterLine(Nesting nesting) {
            return true;
          }
        };
    assertThat(Trees.shapeOf(Trees.readAll(new StatementReader<>("feed", feed, new Trees()))))
        .isEqualTo(Trees.shapeOf(Trees.readAll(text)));
  }

  private static void assertNests(Expression expression, int from, int to) {
    assertThat(new int[] {from, expression.start(), expression.end(), to}).isSorted();
    if (expression instanceof Word word) {
      assertThat(word.textStart()).isBetween(word.start(), word.end());
    } else if (expression instanceof Group group) {
      assertThat(new int[] {group.start(), group.open(), group.close(), group.end()}).isSorted();
      assertNests(group.inner(), group.open(), group.close());
    } else if (expression instanceof Chain chain) {
      int last = chain.operands().size() - 1;
      int start = chain.start();
      for (int i = 0; i < last; i++) {
        assertNests(chain.operands().get(i), start, chain.operatorStart(i));
        assertThat(chain.operatorEnd(i)).isGreaterThanOrEqualTo(chain.operatorStart(i));
        start = chain.operatorEnd(i);
      }
      assertNests(chain.operands().get(last), start, chain.end());
    }
  }
}
