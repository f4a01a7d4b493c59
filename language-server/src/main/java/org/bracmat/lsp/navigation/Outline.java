package org.bracmat.lsp.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.FileModel;
import org.jspecify.annotations.Nullable;

/** The named definitions of a file, as they nest. */
public record Outline(Definition definition, List<Outline> children) {
  /** Editors choke on JSON that nests without end. */
  private static final int DEEPEST = 50;

  public static List<Outline> of(FileModel file) {
    List<Outline> top = new ArrayList<>();
    for (Definition definition : file.definitions()) {
      if (definition.parent() == null) {
        add(definition, top, 0);
      }
    }
    return top;
  }

  /** Returns the named definitions whose qualified names have the letters of a query, in order. */
  public static List<Definition> search(FileModel file, String query) {
    String wanted = query.toLowerCase(Locale.ROOT);
    return file.definitions().stream()
        .filter(each -> each.occurrence() != null)
        .filter(
            each ->
                hasInOrder(
                    (wanted.contains(".") ? each.qualifiedName() : each.name())
                        .toLowerCase(Locale.ROOT),
                    wanted))
        .toList();
  }

  /** Returns a definition itself if it has a name, or else the nearest around it that has. */
  public static @Nullable Definition named(@Nullable Definition definition) {
    Definition found = definition;
    while (found != null && found.occurrence() == null) {
      found = found.parent();
    }
    return found;
  }

  private static void add(Definition definition, List<Outline> siblings, int depth) {
    List<Outline> children = siblings;
    if (definition.occurrence() != null) {
      children = new ArrayList<>();
      siblings.add(new Outline(definition, children));
    }
    for (Definition child : depth < DEEPEST ? definition.children() : List.<Definition>of()) {
      add(child, children, depth + 1);
    }
  }

  private static boolean hasInOrder(String name, String letters) {
    int at = 0;
    for (int i = 0; i < letters.length() && at >= 0; i++) {
      int found = name.indexOf(letters.charAt(i), at);
      at = found < 0 ? -1 : found + 1;
    }
    return at >= 0;
  }
}
