package org.bracmat.markup;

/** What HTML says about elements of certain names. */
final class Html {
  // The kinds of element that may lack their end tag, as bits.
  private static final int ITEM = 1;
  private static final int DEFINITION = 1 << 1;
  private static final int RUBY = 1 << 2;
  private static final int OPTION_GROUP = 1 << 3;
  private static final int OPTION = 1 << 4;
  private static final int TABLE_PART = 1 << 5;
  private static final int TABLE_FOOT = 1 << 6;
  private static final int ROW = 1 << 7;
  private static final int CELL = 1 << 8;
  private static final int PARAGRAPH = 1 << 9;

  private Html() {}

  /** Whether an element of this name, in any case, holds no markup. */
  static boolean holdsRawText(String name) {
    return name.equalsIgnoreCase("script") || name.equalsIgnoreCase("style");
  }

  /** Whether an element of this lower-case name never has content. */
  static boolean isVoid(String name) {
    return switch (name) {
      case "area", "base", "br", "col", "command", "embed", "hr", "img" -> true;
      case "input", "keygen", "link", "meta", "param", "source", "track", "wbr" -> true;
      default -> false;
    };
  }

  /** The kind of an element that may lack its end tag; 0 for others. */
  static int kind(String name) {
    return switch (name) {
      case "li" -> ITEM;
      case "dt", "dd" -> DEFINITION;
      case "rt", "rp" -> RUBY;
      case "optgroup" -> OPTION_GROUP;
      case "option" -> OPTION;
      case "thead", "tbody" -> TABLE_PART;
      case "tfoot" -> TABLE_FOOT;
      case "tr" -> ROW;
      case "td", "th" -> CELL;
      case "p" -> PARAGRAPH;
      default -> 0;
    };
  }

  /** The kinds of element that end where one of this name starts. */
  static int kindsEndedBy(String name) {
    return switch (name) {
      case "li", "dt", "dd", "rt", "rp", "option", "tr", "td", "th", "p" -> kind(name);
      case "optgroup" -> OPTION_GROUP | OPTION;
      case "hr" -> OPTION_GROUP | OPTION | PARAGRAPH;
      case "tbody", "tfoot" -> TABLE_PART;
      case "address", "article", "aside", "blockquote", "details", "div", "dl" -> PARAGRAPH;
      case "fieldset", "figcaption", "figure", "footer", "form", "header", "hgroup" -> PARAGRAPH;
      case "h1", "h2", "h3", "h4", "h5", "h6", "main", "menu", "nav", "ol", "pre" -> PARAGRAPH;
      case "search", "section", "table", "ul" -> PARAGRAPH;
      default -> 0;
    };
  }
}
