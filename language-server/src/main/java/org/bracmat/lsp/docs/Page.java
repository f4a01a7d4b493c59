package org.bracmat.lsp.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Paragraphs, lists and listings, to be written in a {@link Markup}. Empty ones are left out. */
public final class Page {
  private final List<Block> blocks = new ArrayList<>();

  private interface Block {
    String write(Markup markup);
  }

  public Page paragraph(Prose prose) {
    if (!prose.isEmpty()) {
      blocks.add(markup -> markup.paragraph(prose));
    }
    return this;
  }

  public Page paragraph(String wording, String... code) {
    return paragraph(Prose.of(wording, code));
  }

  public Page list(List<Prose> items) {
    if (!items.isEmpty()) {
      blocks.add(markup -> items.stream().map(markup::item).collect(Collectors.joining("\n")));
    }
    return this;
  }

  /** Adds lines of Bracmat. */
  public Page code(String lines) {
    return listing("bracmat", lines);
  }

  /** Adds lines that are shown as they are. */
  public Page verbatim(String lines) {
    return listing("text", lines);
  }

  public Page append(Page other) {
    blocks.addAll(other.blocks);
    return this;
  }

  public boolean isEmpty() {
    return blocks.isEmpty();
  }

  public String write(Markup markup) {
    return blocks.stream().map(block -> block.write(markup)).collect(Collectors.joining("\n\n"));
  }

  private Page listing(String language, String lines) {
    if (!lines.isEmpty()) {
      blocks.add(markup -> markup.listing(language, lines));
    }
    return this;
  }
}
