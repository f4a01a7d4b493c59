package org.bracmat.lsp.docs;

import java.util.stream.Collectors;

/** Text without markup, in lines of at most {@code width} characters where words allow. */
record PlainText(int width) implements Markup {
  private static final String INDENT = "  ";

  @Override
  public String paragraph(Prose prose) {
    return wrap(text(prose), "");
  }

  @Override
  public String item(Prose prose) {
    return wrap("- " + text(prose), INDENT);
  }

  @Override
  public String listing(String language, String lines) {
    return lines.lines().map(line -> INDENT + line).collect(Collectors.joining("\n"));
  }

  private static String text(Prose prose) {
    return prose.spans().stream().map(PlainText::span).collect(Collectors.joining());
  }

  /** A bare sign gets quotes, as it would read as the sentence's own punctuation. */
  private static String span(Prose.Span span) {
    boolean bareSign =
        span.style() == Prose.Style.CODE
            && span.text().codePoints().noneMatch(Character::isLetterOrDigit);
    return bareSign ? '"' + span.text() + '"' : span.text();
  }

  private String wrap(String text, String indent) {
    StringBuilder lines = new StringBuilder();
    String rest = text;
    while (rest.length() > width) {
      int blank = rest.lastIndexOf(' ', width);
      if (blank <= indent.length()) {
        break;
      }
      lines.append(rest, 0, blank).append('\n');
      rest = indent + rest.substring(blank + 1);
    }
    return lines.append(rest).toString();
  }
}
