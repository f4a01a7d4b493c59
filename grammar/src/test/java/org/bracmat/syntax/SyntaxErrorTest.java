package org.bracmat.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bracmat.syntax.SyntaxError.Kind.EARLY_END;
import static org.bracmat.syntax.SyntaxError.Kind.MISSING_OPERATOR;
import static org.bracmat.syntax.SyntaxError.Kind.UNCLOSED_COMMENT;
import static org.bracmat.syntax.SyntaxError.Kind.UNCLOSED_PARENTHESIS;
import static org.bracmat.syntax.SyntaxError.Kind.UNCLOSED_QUOTE;
import static org.bracmat.syntax.SyntaxError.Kind.UNMATCHED_BRACE;
import static org.bracmat.syntax.SyntaxError.Kind.UNMATCHED_PARENTHESIS;
import static org.bracmat.syntax.Trees.parse;
import static org.bracmat.syntax.Trees.shape;

import org.junit.jupiter.api.Test;

/** In the texts here, ‸ stands before the character that the error must point at. */
class SyntaxErrorTest {
  @Test
  void anUnclosedParenthesisIsClosedAtTheEndOfItsStatement() {
    assertSlip("a;out$‸(f$(b);c", UNCLOSED_PARENTHESIS, "a;out$(f$(b));c");
  }

  @Test
  void columnsShowWhichParenthesisIsUnclosed() {
    assertSlip(
        "( a\n& ‸( b\n  | c\n  \n& d\n);", UNCLOSED_PARENTHESIS, "( a\n& ( b\n  | c\n  )\n& d\n);");
    assertSlip("( a\n& f$‸(b c\n& d\n);", UNCLOSED_PARENTHESIS, "( a\n& f$(b c)\n& d\n);");
  }

  @Test
  void aParenthesisAtTheEndOfALineIsPairedByIndentation() {
    assertSlip("f$(\n  g$‸(\n    a\n  b\n);", UNCLOSED_PARENTHESIS, "f$(\n  g$(\n    a)\n  b\n);");
  }

  @Test
  void columnsShowWhereAParenthesisWasOpened() {
    assertSlip(
        "( a\n&  b\n  | c\n  ‸)\n& d\n);",
        UNMATCHED_PARENTHESIS,
        "( a\n& ( b\n  | c\n  )\n& d\n);");
  }

  @Test
  void aParenthesisTooManyIsRemoved() {
    assertSlip("( a\n& f$(b)‸)\n& d\n);", UNMATCHED_PARENTHESIS, "( a\n& f$(b)\n& d\n);");
  }

  @Test
  void aSemicolonInParenthesesIsOneError() {
    assertSlip("f=‸(a; b);c", UNCLOSED_PARENTHESIS, "f=(a& b);c");
  }

  @Test
  void twoSlipsAreTwoErrors() {
    assertThat(parse("( f$(a\n& ( b\n  | g$(c\n  )\n& d\n);").errors())
        .extracting(error -> error.span().toString())
        .containsExactly("test.bra:1:5", "test.bra:3:7");
  }

  @Test
  void aLostQuoteIsFoundAlthoughLaterQuotesPairUpWithIt() {
    assertSlip(
        "out$\"a\";\nout$(‸\"b c);\nout$\"d (\";\nout$\"e\";",
        UNCLOSED_QUOTE,
        "out$\"a\";\nout$(\"b c\");\nout$\"d (\";\nout$\"e\";");
    assertSlip("out$b‸\";\nout$\"d\";", UNCLOSED_QUOTE, "out$\"b\";\nout$\"d\";");
  }

  @Test
  void anUnclosedCommentEndsWithItsLineOrParagraph() {
    assertSlip("‸{one\na {two};", UNCLOSED_COMMENT, "{one}\na {two};");
    assertSlip("‸{one\n1) two\n\na;", UNCLOSED_COMMENT, "{one\n1) two}\n\na;");
  }

  @Test
  void aStrayBraceIsRemovedUnlessProseStandsBeforeIt() {
    assertSlip("a b‸};c", UNMATCHED_BRACE, "a b;c");
    assertSlip("a;\n1) say it‸}\nb;", UNMATCHED_BRACE, "a;\n{1) say it}\nb;");
  }

  @Test
  void juxtapositionIsAnErrorForTools() {
    assertSlip("f‸(x)+y", MISSING_OPERATOR, "f$(x)+y");
    assertSlip("(a)‸b", MISSING_OPERATOR, "(a) b");
    assertSlip("(a){c}‸?(b)", MISSING_OPERATOR, "(a){c} ?(b)");
  }

  @Test
  void textThatTheInterpreterNeverReadsIsAnError() {
    assertSlip("a ‸\\\nb;c", EARLY_END, "a \nb;c");
    assertSlip("a ‸\0b;c", EARLY_END, "a b;c");
    assertThat(Trees.readAll("(a \\\nb)").get(0).fault().error().kind()).isEqualTo(EARLY_END);
  }

  @Test
  void onlyTheStatementWithTheSlipIsBroken() {
    assertThat(parse("a;(b;c;d\"e;\nf;").statements())
        .extracting(Statement::broken)
        .containsExactly(false, true, false, true, false, false);
  }

  @Test
  void aMissingParenthesisHasNoWidthInTheTree() {
    Group group = (Group) parse("(a ;").statements().get(0).expression();
    assertThat(group.isClosed()).isFalse();
    assertThat(group.end()).isEqualTo(2);
  }

  /** Checks the one error, its first repair, and that the tree is that of the repaired text. */
  private static void assertSlip(String marked, SyntaxError.Kind kind, String repaired) {
    String text = marked.replace("‸", "");
    assertThat(parse(text).errors()).extracting(SyntaxError::kind).containsExactly(kind);
    SyntaxError error = parse(text).errors().get(0);
    assertThat(error.span().start()).isEqualTo(marked.indexOf('‸'));
    assertThat(error.repairs().get(0).applyTo(text)).isEqualTo(repaired);
    assertThat(shape(text)).isEqualTo(shape(repaired));
  }
}
