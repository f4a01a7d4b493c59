package org.bracmat.lsp.assist;

import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.docs.Entry;
import org.bracmat.lsp.docs.EntryPages;
import org.bracmat.lsp.docs.Markup;
import org.bracmat.lsp.docs.Page;
import org.bracmat.lsp.docs.Prose;

/**
 * Something to complete to.
 *
 * @param insertion for a snippet, in the snippet syntax of the Language Server Protocol
 */
public record Candidate(String label, Kind kind, String insertion, String detail, Page about) {
  /** What a candidate is. */
  public enum Kind {
    VARIABLE,
    FUNCTION,
    METHOD,
    FIELD,
    CLASS,
    OPTION,
    SNIPPET
  }

  static Candidate of(String name, Entry entry) {
    Kind kind =
        switch (entry.kind()) {
          case VARIABLE -> Kind.VARIABLE;
          case HASH_METHOD, UFP_METHOD -> Kind.METHOD;
          case CLASS -> Kind.CLASS;
          case OPTION -> Kind.OPTION;
          default -> Kind.FUNCTION;
        };
    String detail = entry.forms().isEmpty() ? entry.kind().label() : entry.forms().get(0);
    return new Candidate(name, kind, Spelling.name(name), detail, EntryPages.body(entry));
  }

  static Candidate of(Definition definition) {
    Kind kind =
        switch (definition.kind()) {
          case FUNCTION, LAMBDA -> Kind.FUNCTION;
          case METHOD -> Kind.METHOD;
          case CLASS -> Kind.CLASS;
          case MEMBER -> Kind.FIELD;
          case VALUE -> Kind.VARIABLE;
        };
    String name = definition.name();
    String detail = DefinitionPages.outline(definition).lines().findFirst().orElse("");
    Page about = new Page().verbatim(LeadingComment.of(definition));
    return new Candidate(name, kind, Spelling.name(name), detail, about);
  }

  static Candidate ofVariable(Occurrence binding) {
    Definition scope = binding.context().scope();
    String detail =
        binding.declaration() == null || scope == null
            ? "global"
            : Markup.PLAIN.paragraph(Prose.of("local of ").then(DefinitionPages.title(scope)));
    return new Candidate(
        binding.name(), Kind.VARIABLE, Spelling.name(binding.name()), detail, new Page());
  }
}
