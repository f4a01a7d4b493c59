package org.bracmat.lsp.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bracmat.lsp.docs.Entry.Kind;
import org.bracmat.syntax.Operator;

/** Lays out an entry, in the same way for a hover, the prompt and the reference. */
public final class EntryPages {
  private EntryPages() {}

  /** Returns the whole entry. */
  public static Page of(Entry entry) {
    return new Page().paragraph(heading(entry)).append(body(entry));
  }

  /** Returns its names and what kind of thing it is. */
  public static Prose heading(Entry entry) {
    Prose heading = Prose.codeSeries(entry.names(), "or");
    if (!entry.title().isEmpty()) {
      heading = heading.then(" ").then(Prose.strong(entry.title()));
    }
    return heading.then(" (" + entry.kind().label() + ")");
  }

  /** Returns all but the heading. */
  public static Page body(Entry entry) {
    return new Page()
        .paragraph(entry.summary())
        .code(String.join("\n", entry.forms()))
        .append(details(entry, List.of()));
  }

  /** Returns what follows the summary and the forms, after some facts of the caller's. */
  public static Page details(Entry entry, List<Prose> firstFacts) {
    List<Prose> facts = new ArrayList<>(firstFacts);
    addFact(facts, "Result", Prose.of(entry.result()));
    addFact(facts, "Fails", Prose.of(entry.fails()));
    addFact(facts, "Options", sentence(entry.options()));
    addFact(facts, "Taken by", sentence(takers(entry)));
    operatorOf(entry).ifPresent(operator -> facts.add(rank(operator)));
    return new Page().list(facts).paragraph(entry.note()).verbatim(entry.example());
  }

  public static Prose rank(Operator operator) {
    return Prose.labelled("Rank", placeAmongOthers(operator));
  }

  private static Optional<Operator> operatorOf(Entry entry) {
    return Stream.of(Operator.values())
        .filter(operator -> entry.kind() == Kind.OPERATOR || entry.kind() == Kind.PATTERN_OPERATOR)
        .filter(operator -> Catalogue.nameOf(operator).equals(entry.name()))
        .findFirst();
  }

  private static Prose placeAmongOthers(Operator operator) {
    Operator[] all = Operator.values();
    int rank = operator.rank();
    Prose place = Prose.of(rank + " of " + all.length + ", ");
    if (rank == 1) {
      return place.then("the loosest.");
    }
    if (rank == all.length) {
      return place.then("the tightest.");
    }
    return place
        .then("tighter than ")
        .then(sign(all[rank - 2]))
        .then(" and looser than ")
        .then(sign(all[rank]))
        .then(".");
  }

  private static Prose sign(Operator operator) {
    return operator == Operator.BLANK ? Prose.of("the blank") : Prose.code(operator.symbol());
  }

  private static List<String> takers(Entry option) {
    if (option.kind() != Kind.OPTION) {
      return List.of();
    }
    return Catalogue.standard().entries().stream()
        .filter(entry -> entry.options().contains(option.name()))
        .map(Entry::name)
        .toList();
  }

  private static Prose sentence(List<String> words) {
    return words.isEmpty() ? Prose.EMPTY : Prose.codeSeries(words, "and").then(".");
  }

  private static void addFact(List<Prose> facts, String label, Prose fact) {
    if (!fact.isEmpty()) {
      facts.add(Prose.labelled(label, fact));
    }
  }
}
