package org.bracmat.syntax.recovery;

import java.util.List;
import org.bracmat.syntax.Repair;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.SyntaxError;
import org.bracmat.syntax.SyntaxError.Kind;
import org.bracmat.syntax.SyntaxTree;

/** The wording of every syntax error and its repairs. */
public final class SyntaxErrors {
  private SyntaxErrors() {}

  static SyntaxError unclosedParenthesis(Source source, int open, int gap) {
    String message = "this `(` is never closed";
    if (source.line(gap) != source.line(open)) {
      message += "; its `)` seems to belong on line " + source.line(gap);
    }
    return error(
        Kind.UNCLOSED_PARENTHESIS,
        source,
        open,
        message,
        Repair.insert("Insert the missing `)`", gap, ")"),
        Repair.removeChar("Remove this `(`", open));
  }

  static SyntaxError semicolonInParentheses(Source source, int open, int semicolon) {
    return error(
        Kind.UNCLOSED_PARENTHESIS,
        source,
        open,
        "this `(` is still open at the `;` on line "
            + source.line(semicolon)
            + ", which ends the statement; within parentheses use `&`",
        new Repair("Replace the `;` with `&`", semicolon, semicolon + 1, "&"));
  }

  static SyntaxError surplusParenthesis(Source source, int close) {
    return error(
        Kind.UNMATCHED_PARENTHESIS, source, close, "this `)` closes nothing", removeClose(close));
  }

  static SyntaxError unopenedParenthesis(Source source, int close, int gap) {
    return error(
        Kind.UNMATCHED_PARENTHESIS,
        source,
        close,
        "this `)` closes nothing; its `(` seems to belong on line " + source.line(gap),
        Repair.insert("Insert the missing `(`", gap, "("),
        removeClose(close));
  }

  static SyntaxError unclosedQuote(Source source, int quote, int gap) {
    return error(
        Kind.UNCLOSED_QUOTE,
        source,
        quote,
        gap > quote ? "this `\"` is never closed" : "this `\"` has no partner",
        Repair.insert("Insert the missing `\"`", gap, "\""),
        Repair.removeChar("Remove this `\"`", quote));
  }

  static SyntaxError unclosedComment(Source source, int open, int gap) {
    return error(
        Kind.UNCLOSED_COMMENT,
        source,
        open,
        "this `{` starts a comment that is never closed",
        Repair.insert("Insert the missing `}`", gap, "}"));
  }

  static SyntaxError surplusBrace(Source source, int close) {
    return error(
        Kind.UNMATCHED_BRACE, source, close, "this `}` closes no comment", removeBrace(close));
  }

  static SyntaxError unopenedComment(Source source, int close, int gap) {
    return error(
        Kind.UNMATCHED_BRACE,
        source,
        close,
        "this `}` closes no comment; its `{` seems to belong on line " + source.line(gap),
        Repair.insert("Insert the missing `{`", gap, "{"),
        removeBrace(close));
  }

  public static SyntaxError parenthesisAfterAtom(Source source, int open) {
    return error(
        Kind.MISSING_OPERATOR,
        source,
        open,
        "an operator is missing before this `(`, so it is read as part of the atom; a call is written `f$(x)`",
        Repair.insert("Insert `$` to make a call", open, "$"),
        insertBlank(open));
  }

  public static SyntaxError operandAfterGroup(Source source, int operand) {
    return error(
        Kind.MISSING_OPERATOR,
        source,
        operand,
        "an operator is missing after the `)`, so what follows it is misread",
        insertBlank(operand));
  }

  public static SyntaxError earlyEnd(Source source, int offset) {
    boolean backslash = source.text().charAt(offset) == '\\';
    return error(
        Kind.EARLY_END,
        source,
        offset,
        backslash
            ? "a `\\` before a line end or a control character ends the input; the rest is never read"
            : "a zero byte ends the input; the rest is never read",
        Repair.removeChar(backslash ? "Remove this `\\`" : "Remove the zero byte", offset));
  }

  public static SyntaxError tooDeep(Source source, int open) {
    String message = "parentheses are nested more than " + SyntaxTree.MAX_NESTING + " deep";
    return error(Kind.NESTING_TOO_DEEP, source, open, message);
  }

  private static Repair removeClose(int close) {
    return Repair.removeChar("Remove this `)`", close);
  }

  private static Repair removeBrace(int close) {
    return Repair.removeChar("Remove this `}`", close);
  }

  private static Repair insertBlank(int offset) {
    return Repair.insert("Insert a space to make a list", offset, " ");
  }

  private static SyntaxError error(
      Kind kind, Source source, int offset, String message, Repair... repairs) {
    String text = source.text();
    int end = offset < text.length() ? text.offsetByCodePoints(offset, 1) : offset;
    return new SyntaxError(kind, source.span(offset, end), message, List.of(repairs));
  }
}
