package org.bracmat.lsp.protocol;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.bracmat.lsp.analysis.Access;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.Occurrence;
import org.eclipse.lsp4j.InlineValue;
import org.eclipse.lsp4j.InlineValueParams;
import org.eclipse.lsp4j.InlineValueVariableLookup;
import org.eclipse.lsp4j.Position;

/** The variables whose values an editor shows beside the code while a debugger is stopped. */
final class InlineValues {
  private static final Comparator<Occurrence> PREFERENCE =
      Comparator.comparing((Occurrence name) -> name.access() == Access.WRITE)
          .thenComparingInt(Occurrence::start);

  private InlineValues() {}

  /** Names each variable of the stopped function once: where it is last bound, or else read. */
  static List<InlineValue> at(View view, InlineValueParams params) {
    Position stop = params.getContext().getStoppedLocation().getStart();
    Definition function = view.model().contextAt(view.offset(stop)).function();
    int from = view.offset(params.getRange().getStart());
    int to = view.source().lineEnd(view.source().line(view.offset(stop)));
    Map<String, Occurrence> shown = new LinkedHashMap<>();
    for (Occurrence name : view.model().occurrences()) {
      if (from <= name.start()
          && name.end() <= to
          && !name.isMember()
          && (name.access() == Access.READ || name.access() == Access.WRITE)
          && name.context().function() == function) {
        shown.merge(name.name(), name, BinaryOperator.maxBy(PREFERENCE));
      }
    }
    return shown.values().stream()
        .map(
            name ->
                new InlineValueVariableLookup(
                    view.range(name.start(), name.end()), true, name.name()))
        .map(InlineValue::new)
        .toList();
  }
}
