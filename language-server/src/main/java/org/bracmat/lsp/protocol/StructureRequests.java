package org.bracmat.lsp.protocol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bracmat.lsp.analysis.Include;
import org.bracmat.lsp.navigation.Fold;
import org.bracmat.lsp.navigation.Selections;
import org.bracmat.lsp.navigation.Token;
import org.bracmat.lsp.navigation.Tokens;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Span;
import org.eclipse.lsp4j.DocumentLink;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** The requests about the shape of a document: folds, selections, links and semantic tokens. */
final class StructureRequests {
  private StructureRequests() {}

  static List<FoldingRange> folds(View view) {
    List<FoldingRange> ranges = new ArrayList<>();
    for (Fold fold : Fold.in(view.model().tree())) {
      FoldingRange range = new FoldingRange(fold.firstLine() - 1, fold.lastLine() - 1);
      range.setKind(fold.comment() ? FoldingRangeKind.Comment : null);
      ranges.add(range);
    }
    return ranges;
  }

  static List<SelectionRange> selections(View view, List<Position> positions) {
    List<SelectionRange> innermost = new ArrayList<>();
    for (Position position : positions) {
      List<Span> spans = Selections.around(view.model().tree(), view.offset(position));
      SelectionRange range = null;
      for (int i = spans.size() - 1; i >= 0; i--) {
        range = new SelectionRange(view.range(spans.get(i).start(), spans.get(i).end()), range);
      }
      innermost.add(range);
    }
    return innermost;
  }

  static List<DocumentLink> links(View view) {
    List<DocumentLink> links = new ArrayList<>();
    for (Include include : view.model().includes()) {
      String target = view.uriOf(include);
      if (target != null) {
        links.add(
            new DocumentLink(view.range(include.word().start(), include.word().end()), target));
      }
    }
    return links;
  }

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        camelCased(Token.Part.values()), camelCased(Token.Modifier.values()));
  }

  /** Encodes tokens as the protocol wants them: line by line, each relative to the one before. */
  static SemanticTokens tokens(View view, int from, int to) {
    Source source = view.source();
    List<Integer> data = new ArrayList<>();
    int lastLine = 1;
    int lastColumn = 0;
    for (Token token : Tokens.in(view.program(), from, to)) {
      int modifiers =
          token.modifiers().stream().mapToInt(modifier -> 1 << modifier.ordinal()).sum();
      for (int line = source.line(token.start()); line <= source.line(token.end()); line++) {
        int start = Math.max(token.start(), source.lineStart(line));
        int length = Math.min(token.end(), source.lineEnd(line)) - start;
        int column = start - source.lineStart(line);
        if (length > 0) {
          int step = line == lastLine ? column - lastColumn : column;
          Collections.addAll(
              data, line - lastLine, step, length, token.part().ordinal(), modifiers);
          lastLine = line;
          lastColumn = column;
        }
      }
    }
    return new SemanticTokens(data);
  }

  private static List<String> camelCased(Enum<?>[] constants) {
    Pattern wordStart = Pattern.compile("_(.)");
    return Stream.of(constants)
        .map(constant -> wordStart.matcher(constant.name().toLowerCase(Locale.ROOT)))
        .map(matcher -> matcher.replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT)))
        .toList();
  }
}
