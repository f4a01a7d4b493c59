package org.bracmat.lsp.protocol;

import java.util.List;
import org.bracmat.lsp.workspace.SourceFile;
import org.bracmat.syntax.Source;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/** One version of a document that is open in the editor. Its source is named by its URI. */
record Document(SourceFile file, int version) {
  static Document of(String uri, String text, int version) {
    return new Document(new SourceFile(Source.ofText(uri, text), Uris.path(uri)), version);
  }

  /** Returns the URI as the editor spells it. */
  String uri() {
    return file.source().name();
  }

  Document changed(List<TextDocumentContentChangeEvent> changes, int newVersion) {
    Source source = file.source();
    for (TextDocumentContentChangeEvent change : changes) {
      source = Source.ofText(uri(), applied(change, source));
    }
    return new Document(new SourceFile(source, file.path()), newVersion);
  }

  private static String applied(TextDocumentContentChangeEvent change, Source source) {
    Range range = change.getRange();
    if (range == null) {
      return change.getText();
    }
    int start = Positions.offset(source, range.getStart());
    int end = Math.max(start, Positions.offset(source, range.getEnd()));
    return source.text().substring(0, start) + change.getText() + source.text().substring(end);
  }
}
