package org.bracmat.lsp.docs;

import java.util.List;
import java.util.Optional;
import org.bracmat.syntax.Operator;

/** The catalogue as the prompt's {@code help$} shows it. */
public final class Help {
  private Help() {}

  /** Returns every topic, by chapter. */
  public static Page index() {
    List<Prose> chapters =
        Catalogue.standard().chapters().stream()
            .map(chapter -> Prose.labelled(chapter.title(), names(chapter)))
            .toList();
    return new Page()
        .paragraph("Type `help$name` for a name below. Put a sign in quotes: `help$\"&\"`.")
        .list(chapters);
  }

  /** Returns all entries that have this name, or failing that this name in another case. */
  public static Optional<Page> about(String topic) {
    String name = topic.equals(Operator.BLANK.symbol()) ? Catalogue.nameOf(Operator.BLANK) : topic;
    List<Entry> all = Catalogue.standard().entries();
    List<Entry> found = all.stream().filter(entry -> entry.names().contains(name)).toList();
    if (found.isEmpty()) {
      found = all.stream().filter(entry -> entry.name().equalsIgnoreCase(name)).toList();
    }
    Page page = new Page();
    found.forEach(entry -> page.append(EntryPages.of(entry)));
    return page.isEmpty() ? Optional.empty() : Optional.of(page);
  }

  private static Prose names(Chapter chapter) {
    return Prose.codeSeries(chapter.entries().stream().map(Entry::name).toList(), "and");
  }
}
