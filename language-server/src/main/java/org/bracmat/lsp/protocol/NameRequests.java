package org.bracmat.lsp.protocol;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bracmat.lsp.analysis.Access;
import org.bracmat.lsp.analysis.Include;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.navigation.Rename;
import org.bracmat.lsp.navigation.Symbol;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The requests about the name at the cursor. */
final class NameRequests {
  private NameRequests() {}

  static List<Location> definition(View view, Position position) {
    int offset = view.offset(position);
    for (Include include : view.model().includes()) {
      String target =
          include.word().start() <= offset && offset <= include.word().end()
              ? view.uriOf(include)
              : null;
      if (target != null) {
        return List.of(new Location(target, view.range(0, 0)));
      }
    }
    Occurrence name = view.model().occurrenceAt(offset);
    if (name == null) {
      return List.of();
    }
    // A bare atom that names a function is most likely passed on to be called.
    Stream<Occurrence> places =
        name.access() == Access.MENTION
            ? view.program().definitionsOf(name).stream()
                .map(each -> requireNonNull(each.occurrence()))
            : view.program().bindingsOf(name).stream();
    return places.map(NameRequests::location).toList();
  }

  static List<Location> references(View view, ReferenceParams params) {
    boolean all = params.getContext() == null || params.getContext().isIncludeDeclaration();
    return occurrences(view, params.getPosition())
        .filter(use -> all || (use.access() != Access.DECLARE && use.access() != Access.DEFINE))
        .map(NameRequests::location)
        .toList();
  }

  static List<DocumentHighlight> highlights(View view, Position position) {
    return occurrences(view, position)
        .filter(use -> use.file() == view.model())
        .map(use -> new DocumentHighlight(view.range(use.start(), use.end()), kindOf(use.access())))
        .toList();
  }

  static PrepareRenameResult prepareRename(View view, Position position) {
    try {
      Occurrence chosen = Rename.at(view.program(), view.offset(position)).chosen();
      return new PrepareRenameResult(view.range(chosen.start(), chosen.end()), chosen.name());
    } catch (Rename.Refusal refusal) {
      throw refused(refusal);
    }
  }

  static WorkspaceEdit rename(View view, RenameParams params) {
    Map<String, List<TextEdit>> edits = new LinkedHashMap<>();
    try {
      for (Occurrence use :
          Rename.at(view.program(), view.offset(params.getPosition())).to(params.getNewName())) {
        Location place = location(use);
        edits
            .computeIfAbsent(place.getUri(), uri -> new ArrayList<>())
            .add(new TextEdit(place.getRange(), params.getNewName()));
      }
    } catch (Rename.Refusal refusal) {
      throw refused(refusal);
    }
    return new WorkspaceEdit(edits);
  }

  static Location location(Occurrence name) {
    return Positions.location(name.file().source(), name.start(), name.end());
  }

  private static ResponseErrorException refused(Rename.Refusal refusal) {
    return Worker.refusal(ResponseErrorCode.RequestFailed, String.valueOf(refusal.getMessage()));
  }

  private static Stream<Occurrence> occurrences(View view, Position position) {
    Occurrence name = view.model().occurrenceAt(view.offset(position));
    return name == null ? Stream.empty() : Symbol.at(view.program(), name).occurrences().stream();
  }

  private static DocumentHighlightKind kindOf(Access access) {
    return switch (access) {
      case DEFINE, WRITE -> DocumentHighlightKind.Write;
      case READ, CALL -> DocumentHighlightKind.Read;
      case DECLARE, MENTION -> DocumentHighlightKind.Text;
    };
  }
}
