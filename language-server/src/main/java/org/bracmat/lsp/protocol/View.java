package org.bracmat.lsp.protocol;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.lsp.analysis.Include;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.workspace.SourceFile;
import org.bracmat.syntax.Source;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/** What a request about one document works with, on the worker. */
final class View {
  private final Session session;
  private final SourceFile file;
  private @Nullable Program program;

  View(Session session, SourceFile file) {
    this.session = session;
    this.file = file;
  }

  SourceFile file() {
    return file;
  }

  Source source() {
    return file.source();
  }

  FileModel model() {
    return file.model();
  }

  Program program() {
    if (program == null) {
      program = session.workspace().program(file);
    }
    return program;
  }

  /** Shows the user a warning. */
  void warn(String message) {
    session.client().showMessage(new MessageParams(MessageType.Warning, message));
  }

  Settings settings() {
    return session.settings();
  }

  ClientCapabilities client() {
    return session.capabilities();
  }

  /** Tells whether the editor declares a capability. Any step on the way to it may be missing. */
  <A> boolean supports(
      Function<TextDocumentClientCapabilities, A> feature, Function<A, Boolean> flag) {
    return Optional.ofNullable(client().getTextDocument()).map(feature).map(flag).orElse(false);
  }

  /** Returns the URI of the file that the document includes, or null if there is no such file. */
  @Nullable String uriOf(Include include) {
    Path path = session.workspace().resolve(file.path(), include.name());
    return path == null ? null : session.uriOf(path);
  }

  int offset(Position position) {
    return Positions.offset(source(), position);
  }

  Range range(int start, int end) {
    return Positions.range(source(), start, end);
  }

  TextEdit edit(int start, int end, String text) {
    return new TextEdit(range(start, end), text);
  }
}
