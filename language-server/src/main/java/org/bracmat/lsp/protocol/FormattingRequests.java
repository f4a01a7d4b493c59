package org.bracmat.lsp.protocol;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bracmat.lsp.format.Edit;
import org.bracmat.lsp.format.FormatOptions;
import org.bracmat.lsp.format.FormatOptions.LineWidth;
import org.bracmat.lsp.format.Formatter;
import org.bracmat.lsp.format.Formatting;
import org.bracmat.lsp.format.Indentation;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/** Formatting of a document, of a range, and of the line that is being typed. */
final class FormattingRequests {
  private static final String ENTER = "\n";

  /** These hang at the start of a line, so typing one there settles the line's indentation. */
  private static final List<String> HANGING = List.of(")", "&", "|", ":", ",", ".", "=", "$", "'");

  private FormattingRequests() {}

  static void offer(ServerCapabilities offered) {
    offered.setDocumentFormattingProvider(true);
    offered.setDocumentRangeFormattingProvider(true);
    offered.setDocumentOnTypeFormattingProvider(
        new DocumentOnTypeFormattingOptions(ENTER, HANGING));
  }

  static List<TextEdit> document(View view, DocumentFormattingParams params) {
    return answer(view, Formatter.format(view.model().tree(), options(view, params.getOptions())));
  }

  static List<TextEdit> range(View view, DocumentRangeFormattingParams params) {
    int start = view.offset(params.getRange().getStart());
    int end = view.offset(params.getRange().getEnd());
    FormatOptions options = options(view, params.getOptions());
    return answer(view, Formatter.formatRange(view.model().tree(), options, start, end));
  }

  static List<TextEdit> typed(View view, DocumentOnTypeFormattingParams params) {
    int cursor = view.offset(params.getPosition());
    int lineStart = view.source().lineStart(view.source().line(cursor));
    String typed = view.source().text().substring(lineStart, cursor).strip();
    if (!params.getCh().equals(ENTER) && !typed.equals(params.getCh())) {
      return List.of();
    }
    return edits(view, Indentation.ofLineAt(view.model().tree(), cursor).stream());
  }

  /** The size of a tab plays no part: the layout is that of {@code lst$}. */
  private static FormatOptions options(View view, @Nullable FormattingOptions asked) {
    LineWidth width = LineWidth.valueOf(view.settings().formatWidth().toUpperCase(Locale.ROOT));
    return new FormatOptions(width, asked != null && asked.isTrimTrailingWhitespace());
  }

  private static List<TextEdit> answer(View view, Formatting formatting) {
    if (!formatting.refusals().isEmpty()) {
      Formatting.Refusal first = formatting.refusals().get(0);
      view.warn("Line " + first.statement().line() + ": " + first.message() + ".");
    }
    return edits(view, formatting.edits().stream());
  }

  private static List<TextEdit> edits(View view, Stream<Edit> edits) {
    return edits.map(edit -> view.edit(edit.start(), edit.end(), edit.replacement())).toList();
  }
}
