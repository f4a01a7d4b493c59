package org.bracmat.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.bracmat.read.ProgramReader.expression;

import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.Source;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.junit.jupiter.api.Test;

class ProgramReaderTest {
  @Test
  void aChainGroupsToTheRight() {
    Node root = (Node) expression("a:b:c");
    assertThat(root.left()).isInstanceOf(Symbol.class);
    assertThat(root.right().is(Operator.MATCH)).isTrue();
  }

  @Test
  void onlyAtomsWithoutLookupAreFinished() {
    assertThat(expression("a").isFinished()).isTrue();
    assertThat(expression("!(a)").isFinished()).isTrue();
    assertThat(expression("!a").isFinished()).isFalse();
    assertThat(expression("a.b").isFinished()).isFalse();
  }

  @Test
  void aGroupTogglesPrefixesAndPolarity() {
    assertThat(Prefixes.spell(expression("%?(?@a)").prefixes())).isEqualTo("%@");
    assertThat(expression("~#a").succeeded()).isTrue();
    assertThat(expression("~(#a)").succeeded()).isFalse();
    assertThat(expression("~(~(a.b))").succeeded()).isTrue();
  }

  @Test
  void anAtomIsANumberByItsTextUnlessItsOwnRunForbidsThat() {
    assertThat(((SmallInt) expression("-(-1\"2\")")).value()).isEqualTo(-12);
    assertThat(expression("~/#1/2")).isInstanceOf(Numeral.class);
    assertThat(expression("~#12")).isInstanceOf(Symbol.class);
    assertThat(expression("!12")).isInstanceOf(Symbol.class);
  }

  @Test
  void callsAlwaysKnowTheirPlace() {
    Node root = (Node) read("a & f$(x)", false);
    assertThat(root.span()).isNull();
    assertThat(root.right().span().text()).isEqualTo("f$(x)");
  }

  @Test
  void underObservationEveryTermKnowsItsPlace() {
    Node root = (Node) read("(a) ?(b.c) 12", true);
    Node tail = (Node) root.right();
    assertThat(root.span().text()).isEqualTo("(a) ?(b.c) 12");
    assertThat(root.left().span().text()).isEqualTo("a");
    assertThat(tail.left().span().text()).isEqualTo("?(b.c)");
    assertThat(tail.right().span().text()).isEqualTo("12");
  }

  @Test
  void anExpressionIsOneWellFormedStatement() {
    assertThatIllegalArgumentException().isThrownBy(() -> expression("a;b"));
    assertThatIllegalArgumentException().isThrownBy(() -> expression("(a"));
  }

  private static Term read(String bytes, boolean withSpans) {
    return new ProgramReader(Source.ofBytes("test.bra", bytes), 0, withSpans).next().tree();
  }
}
