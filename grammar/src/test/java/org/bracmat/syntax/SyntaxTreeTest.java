package org.bracmat.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bracmat.syntax.Trees.parse;
import static org.bracmat.syntax.Trees.shape;

import java.util.List;
import org.bracmat.syntax.parse.Reading;
import org.junit.jupiter.api.Test;

class SyntaxTreeTest {
  @Test
  void operatorsBindByRank() {
    assertReads(
        "a=b.c,d|e&f:g h+i*j^k\\Ll\\Dm'n$o_p",
        "[a=[b.[c,[d|[e&[f:[g [h+[i*[j^[k\\L[l\\D[m'[n$[o_p]]]]]]]]]]]]]]]");
    assertReads("f$g'x", "[[f$g]'x]");
    assertReads("a*b+c*d+e=f", "[[[a*b]+[c*d]+e]=f]");
    assertReads("a+(b+c)+(d e)*f", "[a+([b+c])+[([d e])*f]]");
    assertReads("a\016b\017c", "[a\\L[b\\Dc]]");
  }

  @Test
  void whiteSpaceIsAnOperatorOnlyBetweenOperands() {
    assertReads(" a + b\n( c ) ", "[[a+b] (c)]");
    assertReads("f$ x", "[f$x]");
    assertReads("? (a)", "[?«» (a)]");
    assertReads("a \"\" b", "[a «» b]");
  }

  @Test
  void aMissingOperandIsNil() {
    assertReads("+;(,a);f$;()", "[«»+«»];([«»,a]);[f$«»];(«»)");
    assertReads("", "«»");
  }

  @Test
  void aWordIsMadeOfPieces() {
    assertReads("a\"b c\"d", "«ab cd»");
    assertReads("!{x}a{y{z}}b", "!ab");
    assertReads("\"!\"a \\!a a!b \"\"!a", "[«!a» «!a» «a!b» !a]");
    assertReads("\"\"(a) (b)\"\"", "[(a) (b)]");
    assertReads("\\t\"\\L\\\"\"\\q", "«\t\016\"q»");
    assertReads("é😀\177", "«é😀\177»");
  }

  @Test
  void aQuotedPieceAfterAtOrPercentIsRaw() {
    assertReads("@\"c:\\dir\\\"", "@«c:\\dir\\»");
    assertReads("a%{comment}b\"\\n\"\"\\n\"", "«a%b\\n\n»");
    assertReads("@(\"\\n\") \\@\"\\n\"", "[@(«\n») «@\n»]");
  }

  @Test
  void aGroupDropsItsMinus() {
    assertReads("-?(-5)", "?(-5)");
  }

  @Test
  void everyPartKnowsItsPlace() {
    String text = "  ~%(!a{c}b  \\L ) x;";
    Statement statement = parse(text).statements().get(0);
    Chain list = (Chain) statement.expression();
    Group group = (Group) list.operands().get(0);
    Chain log = (Chain) group.inner();
    Word word = (Word) log.operands().get(0);

    assertThat(text.substring(statement.start(), statement.end())).isEqualTo(text.strip());
    assertThat(text.substring(group.start(), group.open())).isEqualTo("~%");
    assertThat(text.substring(group.close(), group.end())).isEqualTo(")");
    assertThat(text.substring(list.operatorStart(0), list.operatorEnd(0))).isEqualTo(" ");
    assertThat(text.substring(log.operatorStart(0), log.operatorEnd(0))).isEqualTo("\\L");
    assertThat(text.substring(word.start(), word.textStart())).isEqualTo("!");
    assertThat(text.substring(word.textStart(), word.end())).isEqualTo("a{c}b");
    assertThat(((Word) log.operands().get(1)).isMissing()).isTrue();
    assertThat(log.end()).isEqualTo(log.operatorEnd(0));
  }

  @Test
  void commentsAreKeptWithThoseNestedInThem() {
    assertThat(parse("a {x {y} \"} b {end}").comments())
        .containsExactly(new Comment(2, 11), new Comment(14, 19));
  }

  @Test
  void aByteOrderMarkAndAnInterpreterLineAreNoCode() {
    assertThat(shape("\uFEFF#!/usr/bin/env bracmat (\na")).isEqualTo("a");
  }

  @Test
  void thePathToAnOffsetLeadsToTheInnermostNode() {
    SyntaxTree tree = parse("a;f$(b c) ;");
    assertThat(tree.pathTo(7).stream().map(node -> tree.span(node).text()))
        .containsExactly("f$(b c)", "(b c)", "b c", "c");
    assertThat(tree.pathTo(10)).isEmpty();
  }

  @Test
  void aLongListNeedsNoStack() {
    Expression list = parse("a ".repeat(100_000)).statements().get(0).expression();
    assertThat(list.children()).hasSize(100_000);
  }

  @Test
  void parenthesesNestUpToTheLimit() throws Exception {
    int limit = SyntaxTree.MAX_NESTING;
    assertThat(Trees.onLargeStack(() -> parse(nested(limit)).errors())).isEmpty();

    SyntaxTree tooDeep = Trees.onLargeStack(() -> parse(nested(limit + 2) + ";b"));
    assertThat(tooDeep.errors())
        .singleElement()
        .satisfies(error -> assertThat(error.kind()).isEqualTo(SyntaxError.Kind.NESTING_TOO_DEEP))
        .satisfies(error -> assertThat(error.span().start()).isEqualTo(limit));
    assertThat(tooDeep.statements().stream().map(Statement::broken)).containsExactly(true, false);
  }

  private static String nested(int depth) {
    return "(".repeat(depth) + "a" + ")".repeat(depth);
  }

  /** Checks that tools and the interpreter both read a text as the given tree. */
  private static void assertReads(String text, String tree) {
    assertThat(shape(text)).isEqualTo(tree);
    assertThat(parse(text).errors()).isEmpty();
    List<Reading<String>> readings = Trees.readAll(text);
    assertThat(Trees.shapeOf(readings)).isEqualTo(tree);
    assertThat(readings).allMatch(reading -> reading.fault() == null);
  }
}
