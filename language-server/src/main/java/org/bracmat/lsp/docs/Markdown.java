package org.bracmat.lsp.docs;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** CommonMark, in which no text can end its code span or its fence, or turn into markup. */
final class Markdown implements Markup {
  private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<>&~|#$]");
  private static final Pattern LINE_END = Pattern.compile("\\R");
  private static final int SHORTEST_FENCE = 3;

  @Override
  public String paragraph(Prose prose) {
    return prose.spans().stream().map(Markdown::span).collect(Collectors.joining());
  }

  @Override
  public String item(Prose prose) {
    return "- " + paragraph(prose);
  }

  @Override
  public String listing(String language, String lines) {
    String fence = "`".repeat(Math.max(SHORTEST_FENCE, longestBackquoteRun(lines) + 1));
    return fence + language + "\n" + lines + "\n" + fence;
  }

  private static String span(Prose.Span span) {
    String text = LINE_END.matcher(span.text()).replaceAll(" ");
    return switch (span.style()) {
      case TEXT -> escape(text);
      case STRONG -> "**" + escape(text) + "**";
      case CODE -> code(text);
    };
  }

  private static String escape(String text) {
    return SPECIAL.matcher(text).replaceAll("\\\\$0");
  }

  private static String code(String text) {
    int run = longestBackquoteRun(text);
    String quotes = "`".repeat(run + 1);
    String padding = run > 0 || text.isEmpty() ? " " : "";
    return quotes + padding + text + padding + quotes;
  }

  private static int longestBackquoteRun(String text) {
    int longest = 0;
    int run = 0;
    for (int i = 0; i < text.length(); i++) {
      run = text.charAt(i) == '`' ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest;
  }
}
