package org.bracmat.lsp.protocol;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bracmat.lsp.analysis.Atoms;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.navigation.Outline;
import org.bracmat.lsp.navigation.Runner;
import org.bracmat.lsp.workspace.Workspace;
import org.bracmat.syntax.Source;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The requests about definitions: the outline, the search for a symbol, and the call hierarchy. */
final class SymbolRequests {
  private static final int MOST_FOUND = 2000;

  private SymbolRequests() {}

  static List<Either<SymbolInformation, DocumentSymbol>> outline(View view) {
    boolean flatOnly =
        view.supports(
            TextDocumentClientCapabilities::getDocumentSymbol,
            symbols -> !Boolean.TRUE.equals(symbols.getHierarchicalDocumentSymbolSupport()));
    List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
    if (flatOnly) {
      Outline.search(view.model(), "").forEach(each -> symbols.add(Either.forLeft(flat(each))));
    } else {
      Outline.of(view.model()).forEach(each -> symbols.add(Either.forRight(nested(each, view))));
    }
    return symbols;
  }

  static List<SymbolInformation> search(Workspace workspace, String query) {
    List<SymbolInformation> found = new ArrayList<>();
    workspace.forEachFile(
        file -> {
          if (found.size() < MOST_FOUND) {
            Outline.search(file.model(), query).forEach(each -> found.add(flat(each)));
          }
        });
    return found;
  }

  static List<CallHierarchyItem> prepareHierarchy(View view, Position position) {
    Occurrence name = view.model().occurrenceAt(view.offset(position));
    return name == null
        ? List.of()
        : view.program().definitionsOf(name).stream().map(each -> item(Runner.of(each))).toList();
  }

  static List<CallHierarchyIncomingCall> incoming(View view, CallHierarchyItem item) {
    List<CallHierarchyIncomingCall> calls = new ArrayList<>();
    runner(view, item)
        .map(runner -> runner.callers(view.program()))
        .orElse(Map.of())
        .forEach(
            (caller, places) ->
                calls.add(new CallHierarchyIncomingCall(item(caller), ranges(places))));
    return calls;
  }

  static List<CallHierarchyOutgoingCall> outgoing(View view, CallHierarchyItem item) {
    List<CallHierarchyOutgoingCall> calls = new ArrayList<>();
    runner(view, item)
        .map(runner -> runner.callees(view.program()))
        .orElse(Map.of())
        .forEach(
            (callee, places) ->
                calls.add(new CallHierarchyOutgoingCall(item(callee), ranges(places))));
    return calls;
  }

  private static Optional<Runner> runner(View view, CallHierarchyItem item) {
    if (item.getKind() == SymbolKind.File) {
      return Optional.of(new Runner(view.model(), null));
    }
    return Optional.ofNullable(
            view.model().occurrenceAt(view.offset(item.getSelectionRange().getStart())))
        .map(Occurrence::definition)
        .map(Runner::of);
  }

  private static CallHierarchyItem item(Runner runner) {
    Source source = runner.file().source();
    Definition definition = runner.definition();
    if (definition == null) {
      String key = Uris.key(source.name());
      Range all = Positions.range(source, 0, source.text().length());
      String name = key.substring(key.lastIndexOf('/') + 1);
      return new CallHierarchyItem(
          name, SymbolKind.File, source.name(), all, Positions.range(source, 0, 0));
    }
    CallHierarchyItem item =
        new CallHierarchyItem(
            label(definition),
            kindOf(definition),
            source.name(),
            whole(definition).getRange(),
            nameRange(definition));
    item.setDetail(container(definition));
    return item;
  }

  private static DocumentSymbol nested(Outline outline, View view) {
    Definition definition = outline.definition();
    return new DocumentSymbol(
        label(definition),
        kindOf(definition),
        view.range(definition.start(), definition.end()),
        nameRange(definition),
        definition.isUfp() ? "UFP" : null,
        outline.children().stream().map(child -> nested(child, view)).toList());
  }

  private static SymbolInformation flat(Definition definition) {
    return new SymbolInformation(
        label(definition), kindOf(definition), whole(definition), container(definition));
  }

  private static List<Range> ranges(List<Occurrence> places) {
    return places.stream().map(place -> NameRequests.location(place).getRange()).toList();
  }

  private static Location whole(Definition definition) {
    return Positions.location(definition.file().source(), definition.start(), definition.end());
  }

  private static Range nameRange(Definition definition) {
    return NameRequests.location(requireNonNull(definition.occurrence())).getRange();
  }

  private static @Nullable String container(Definition definition) {
    Definition around = Outline.named(definition.parent());
    return around == null ? null : label(around);
  }

  /** The protocol allows no name that is only white space. */
  private static String label(Definition definition) {
    return definition.name().isBlank() ? Atoms.spell(definition.name()) : definition.name();
  }

  private static SymbolKind kindOf(Definition definition) {
    return switch (definition.kind()) {
      case FUNCTION, LAMBDA -> SymbolKind.Function;
      case METHOD -> definition.name().equals("new") ? SymbolKind.Constructor : SymbolKind.Method;
      case CLASS -> SymbolKind.Class;
      case MEMBER -> SymbolKind.Field;
      case VALUE -> SymbolKind.Variable;
    };
  }
}
