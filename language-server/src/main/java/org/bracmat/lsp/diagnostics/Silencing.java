package org.bracmat.lsp.diagnostics;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.syntax.Comment;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Repair;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.Word;

/**
 * The notes {@code bracmat: ignore CODE…} and {@code bracmat: ignore-file CODE…}. They work in
 * strings as well as in comments, since a program that rewrites itself loses its comments.
 */
public final class Silencing {
  private static final String START = "bracmat:";
  private static final Pattern NOTE =
      Pattern.compile("(?<=[{\"\\s])" + START + " *ignore(-file)?(?![\\w-])([a-z, \\t-]*)");

  /** Stands for every line, in a note about the file. */
  private static final int ALL_LINES = 0;

  private final Source source;

  /** The codes that are silenced on a line. An empty code silences all. */
  private final Map<Integer, Set<String>> silenced = new HashMap<>();

  private Silencing(Source source) {
    this.source = source;
  }

  static Silencing in(FileModel file) {
    Silencing silencing = new Silencing(file.source());
    String text = file.source().text();
    Matcher note = NOTE.matcher(text).useTransparentBounds(true);
    for (int at = text.indexOf(START); at >= 0; at = text.indexOf(START, at + 1)) {
      if (note.region(at, text.length()).lookingAt() && isInText(file.tree(), at)) {
        silencing.add(note);
      }
    }
    return silencing;
  }

  /**
   * Returns the edit that silences a problem, unless its line starts within a string or comment.
   */
  public static Optional<Repair> fix(FileModel file, Problem problem) {
    Source source = file.source();
    int line = source.line(problem.start());
    int start = Math.max(source.lineStart(line), source.codeStart());
    if (isInText(file.tree(), start)) {
      return Optional.empty();
    }
    String text = source.text();
    int indented = start;
    while (indented < problem.start() && " \t".indexOf(text.charAt(indented)) >= 0) {
      indented++;
    }
    String lineEnd =
        source.lineCount() > 1 ? text.substring(source.lineEnd(1), source.lineStart(2)) : "\n";
    String note =
        text.substring(start, indented) + "{" + START + " ignore " + problem.code() + "}" + lineEnd;
    return Optional.of(
        new Repair("Ignore " + problem.code() + " on this line", start, start, note));
  }

  boolean hides(Problem problem) {
    return !silenced.isEmpty()
        && (hides(ALL_LINES, problem.code())
            || hides(source.line(problem.start()), problem.code()));
  }

  private boolean hides(int line, String code) {
    Set<String> codes = silenced.getOrDefault(line, Set.of());
    return codes.contains(code) || codes.contains("");
  }

  /** A note is about its own line, and about the next if it has its line to itself. */
  private void add(Matcher note) {
    List<String> codes = List.of(note.group(2).strip().split("[, \\t]+", -1));
    int line = source.line(note.start());
    if (note.group(1) != null) {
      silence(ALL_LINES, codes);
      return;
    }
    silence(line, codes);
    String before = source.text().substring(source.lineStart(line), note.start());
    if (before.chars().noneMatch(Character::isLetterOrDigit)) {
      silence(line + 1, codes);
    }
  }

  private void silence(int line, List<String> codes) {
    Set<String> onLine = silenced.computeIfAbsent(line, key -> new HashSet<>());
    codes.stream().filter(code -> !code.isEmpty() || codes.size() == 1).forEach(onLine::add);
  }

  /** Tells whether an offset is within a comment or a word, and not at its edge. */
  private static boolean isInText(SyntaxTree tree, int offset) {
    int comment = SyntaxTree.lastFrom(tree.comments(), Comment::start, offset - 1);
    if (comment >= 0 && offset < tree.comments().get(comment).end()) {
      return true;
    }
    List<Expression> path = tree.pathTo(offset);
    return !path.isEmpty()
        && path.get(path.size() - 1) instanceof Word word
        && word.start() < offset
        && offset < word.end();
  }
}
