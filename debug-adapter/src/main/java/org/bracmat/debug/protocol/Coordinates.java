package org.bracmat.debug.protocol;

import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bracmat.debug.inspect.Refusal;
import org.bracmat.debug.source.Origins;
import org.bracmat.debug.source.Range;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.Source;
import org.jspecify.annotations.Nullable;

/** How this editor counts lines and columns, and how it spells paths. */
final class Coordinates {
  private final Map<Path, String> spellings = new ConcurrentHashMap<>();
  private final List<org.bracmat.syntax.Source> listings = new ArrayList<>();
  private volatile int lineShift;
  private volatile int columnShift;
  private volatile boolean usesUris;
  private volatile Origins origins = new Origins(Path.of(""));

  void adopt(InitializeRequestArguments editor) {
    lineShift = Boolean.FALSE.equals(editor.getLinesStartAt1()) ? 1 : 0;
    columnShift = Boolean.FALSE.equals(editor.getColumnsStartAt1()) ? 1 : 0;
    usesUris = "uri".equals(editor.getPathFormat());
  }

  /** From now on sources are those of a run with these origins. */
  void startRun(Origins origins) {
    this.origins = origins;
  }

  int ownLine(int line) {
    return line + lineShift;
  }

  int ownColumn(int column) {
    return column + columnShift;
  }

  /** The range as the editor counts it. */
  Range shifted(Range range) {
    return new Range(
        range.line() - lineShift,
        range.column() - columnShift,
        range.endLine() - lineShift,
        range.endColumn() - columnShift);
  }

  static Path path(String spelling) {
    try {
      return spelling.startsWith("file:") ? Path.of(URI.create(spelling)) : Path.of(spelling);
    } catch (IllegalArgumentException | FileSystemNotFoundException e) {
      throw new Refusal(spelling + " is not the path of a file.");
    }
  }

  /** The file that the editor has open under this spelling, by which it will be reported. */
  Path opened(String spelling) {
    Path file = Origins.identify(path(spelling));
    spellings.put(file, spelling);
    return file;
  }

  /** Reports a file by this path, unless the editor has spelled it itself. */
  void prefer(Path path) {
    spellings.putIfAbsent(Origins.identify(path), spell(path));
  }

  /** A file, or a listing that the editor can ask for. */
  synchronized Source source(org.bracmat.syntax.Source own) {
    var source = new Source();
    Path file = origins.file(own);
    if (file != null) {
      source.setName(String.valueOf(file.getFileName()));
      source.setPath(spellingOf(file));
      return source;
    }
    int index = 0;
    while (index < listings.size() && !isSame(listings.get(index), own)) {
      index++;
    }
    if (index == listings.size()) {
      listings.add(own);
    }
    source.setName(own.name() + ".bra");
    source.setSourceReference(index + 1);
    return source;
  }

  synchronized String listing(int reference) {
    if (reference < 1 || reference > listings.size()) {
      throw new Refusal("There is no such listing.");
    }
    org.bracmat.syntax.Source listing = listings.get(reference - 1);
    var text = new StringBuilder();
    for (int line = 1; line <= listing.lineCount(); line++) {
      text.append(listing.readable(listing.lineStart(line), listing.lineEnd(line))).append('\n');
    }
    return text.toString();
  }

  /** Null if the source is no file. */
  MatchMessages.@Nullable FileRange fileRange(org.bracmat.syntax.Source own, Range ownRange) {
    Path file = origins.file(own);
    Range range = shifted(ownRange);
    return file == null
        ? null
        : new MatchMessages.FileRange(
            spellingOf(file), range.line(), range.column(), range.endLine(), range.endColumn());
  }

  private static boolean isSame(org.bracmat.syntax.Source a, org.bracmat.syntax.Source b) {
    return a.name().equals(b.name()) && a.text().equals(b.text());
  }

  private String spellingOf(Path file) {
    return spellings.computeIfAbsent(file, this::spell);
  }

  private String spell(Path file) {
    return usesUris ? file.toUri().toString() : file.toString();
  }
}
