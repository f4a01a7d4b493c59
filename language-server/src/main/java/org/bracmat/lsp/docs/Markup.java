package org.bracmat.lsp.docs;

/** A notation in which to write a {@link Page}. */
public interface Markup {
  Markup MARKDOWN = new Markdown();

  /** For a reader that wraps lines itself. */
  Markup PLAIN = new PlainText(Integer.MAX_VALUE);

  Markup TERMINAL = new PlainText(79);

  String paragraph(Prose prose);

  String item(Prose prose);

  String listing(String language, String lines);
}
