package org.bracmat.lsp.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.bracmat.syntax.Source;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.parse.DocumentParser;

final class Formats {
  private Formats() {}

  static SyntaxTree parse(String text) {
    return DocumentParser.parse(Source.ofText("folder/own.bra", text));
  }

  /** Also checks that no statement was refused, and that a second pass has nothing to do. */
  static String format(String text, FormatOptions options) {
    Formatting formatting = Formatter.format(parse(text), options);
    assertThat(formatting.refusals()).as("refusals of%n%s", text).isEmpty();
    String formatted = formatting.applyTo(text);
    Formatting again = Formatter.format(parse(formatted), options);
    assertThat(again.applyTo(formatted)).as("second pass over%n%s", text).isEqualTo(formatted);
    assertThat(again.edits()).isEmpty();
    return formatted;
  }

  static String format(String text) {
    return format(text, FormatOptions.DEFAULT);
  }
}
