package org.bracmat.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.read.ProgramReader;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Cell;
import org.bracmat.term.CircularTermError;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the conformance cases cannot show: terms that are deep, large or circular. */
class PrinterTest {
  private static final Term A = Symbol.raw("a");

  @Test
  void writesATreeOfAnyDepth() {
    int depth = 300_000;
    Term left = A;
    Term right = A;
    for (int i = 0; i < depth; i++) {
      left = Node.of(Operator.DOT, left, A);
      right = Node.of(Operator.DOLLAR, A, right);
    }
    assertThat(Printer.plain(left, Width.FLAT))
        .isEqualTo("(".repeat(depth - 1) + "a.a" + ").a".repeat(depth - 1));
    assertThat(Printer.str(right))
        .isEqualTo("a$(".repeat(depth - 1) + "a$a" + ")".repeat(depth - 1));
  }

  @Test
  void streamsALargeTermInSmallPieces() {
    Term term = Node.of(Operator.DOT, Symbol.raw("x\\\016".repeat(100_000)), A);
    List<String> pieces = new ArrayList<>();
    Printer.quoted(term, Width.FLAT, pieces::add);
    assertThat(String.join("", pieces)).isEqualTo('"' + "x\\\\\\L".repeat(100_000) + "\".a");
    assertThat(pieces).allMatch(piece -> piece.length() < 32_000);
  }

  @ParameterizedTest
  @EnumSource(Width.class)
  void refusesATermThatHoldsItself(Width width) {
    for (Cell circular : circularTerms()) {
      assertThatThrownBy(() -> Printer.plain(circular, width, bytes -> {}))
          .isInstanceOf(CircularTermError.class);
    }
  }

  @Test
  void aSharedPartIsNoCycle() {
    Term shared = Cell.object(A);
    assertThat(Printer.plain(Node.of(Operator.DOT, shared, shared), Width.FLAT))
        .isEqualTo("(=a).(=a)");
  }

  @Test
  void anExcerptIsCutOffOnlyPastItsLimit() {
    Term term = ProgramReader.expression("f$(\"a b\",c)");
    assertThat(Printer.excerpt(term, 11)).isEqualTo("f$(\"a b\",c)");
    assertThat(Printer.excerpt(term, 10)).isEqualTo("f$(\"a b\",c...");
    assertThat(Printer.excerpt(Symbol.raw(Utf8.encode("aéé")), 4)).isEqualTo(Utf8.encode("aé..."));
  }

  @Test
  void anExcerptEndsForEndlessAndHugeTerms() {
    for (Cell circular : circularTerms()) {
      assertThat(Printer.excerpt(circular, 1000)).startsWith("=").endsWith("...");
    }
    Term doubled = A;
    for (int i = 0; i < 200; i++) {
      doubled = Node.of(Operator.DOT, doubled, doubled);
    }
    assertThat(Printer.excerpt(doubled, 5)).isEqualTo("(((((...");
  }

  private static List<Cell> circularTerms() {
    Cell directly = Cell.object(A);
    directly.replaceContents(directly);
    Cell onTheLeft = Cell.object(A);
    onTheLeft.replaceContents(Node.of(Operator.BLANK, onTheLeft, A));
    Cell afterOtherCells = Cell.object(A);
    afterOtherCells.replaceContents(Node.of(Operator.COMMA, Cell.object(A), afterOtherCells));
    return List.of(directly, onTheLeft, afterOtherCells);
  }
}
