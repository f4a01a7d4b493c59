package org.bracmat.compare;

import java.util.regex.Pattern;

/**
 * Documents, well-formed and not, for {@code get$}, {@code nestML$}, {@code MLencoding$} and {@code
 * toML$}. Their parts keep clear of the defects of markup-json.md, but for D8.
 */
final class MarkupGenerator implements Generator {
  private static final String NAMES =
      "a b a b x:y _n.1 html HTML Html head HEAD body meta p p li dt dd rt rp optgroup option thead"
          + " tbody tfoot tr td th div h2 ul table hr br BR img P script style Script";
  private static final String REFERENCES =
      "&amp; &lt; &gt; &quot; &apos; &#65; &#x6a; &#0; &#; &#x; &#127;x &#x80000000; &foo; &; &AMP;";
  private static final String WIDE_REFERENCES = "&#233; &#x20AC; &#x1F600; &eacute; &lang; &bne;";
  private static final String[] UTF_8 = {"\303\251", "\342\202\254", "\360\237\230\200"};
  private static final String[] LATIN_1 = {"\351", "\251", "\303 ", "\342\202 ", "\377"};

  /** What the original makes of several stray end tags (D8). */
  private static final Pattern NAMED_BY_A_LIST = Pattern.compile("\\((?i:html)( [^ (),]+)+\\.,");

  @Override
  public String next(Dice dice) {
    return new Document(dice).expression();
  }

  @Override
  public boolean excuses(String input, String original, String ours) {
    return NAMED_BY_A_LIST.matcher(original).find();
  }

  private static final class Document {
    private final Dice dice;
    private final String options;

    /** What is written has no bytes other than UTF-8, and none above 127 in instructions (D9). */
    private final boolean written;

    Document(Dice dice) {
      this.dice = dice;
      this.options =
          dice.oneOf("", "", " HT", " HT", " X", " HT X") + (dice.chance(5) ? " TRM" : "");
      this.written = dice.chance(2);
    }

    String expression() {
      String text = prolog() + items(3) + (dice.chance(6) ? unfinished() : "");
      String flat = "get$(" + Generator.atom(withOneDoctype(text)) + ",MEM,ML" + options + ")";
      String data = dice.chance(2) ? flat : "nestML$(" + flat + ")";
      return "(%s:?d.MLencoding$!d.%s)".formatted(data, written ? "toML$!d" : "");
    }

    /** The original misreads every second one (D2). */
    private static String withOneDoctype(String text) {
      int rest = text.indexOf("<!DOCTYPE") + 1;
      return text.substring(0, rest) + text.substring(rest).replace("<!DOCTYPE", "<!ELEMENT");
    }

    private String prolog() {
      String declaration =
          "<?"
              + dice.pick("xml xml XML xm")
              + dice.oneOf("", " version='1.0'")
              + dice.oneOf(
                  "", " encoding='" + encoding() + "'", " encoding = \"" + encoding() + '"')
              + dice.oneOf("?>", "?>", " ?>");
      return dice.oneOf("", "", "", "\n")
          + dice.oneOf("", declaration)
          + dice.oneOf("", "", "<!DOCTYPE html>", "<!DOCTYPE HTML>", "<!doctype html>")
          + dice.oneOf(
              "", "", "<html>", "<html><head>" + dice.chain("", 0, 3, this::meta) + "</head>");
    }

    private String encoding() {
      return dice.oneOf("utf-8", "UTF-8", "ISO-8859-1", "iso-8859-1", "koi8-r", "");
    }

    private String meta() {
      return "<"
          + dice.pick("meta meta META")
          + dice.chain(
              "",
              0,
              2,
              () ->
                  dice.oneOf(" charset='", " content='text/html; charset=", " name='", " CHARSET='")
                      + encoding()
                      + "'")
          + dice.oneOf(">", "/>");
    }

    private String items(int depth) {
      return dice.chain("", 0, 4, () -> item(depth));
    }

    private String item(int depth) {
      String name = name();
      return switch (dice.below(14)) {
        case 0, 1, 2 -> text();
        case 3, 4, 5, 6 ->
            startTag(name) + ">" + (depth > 0 ? items(depth - 1) : text()) + endTag(name);
        case 7, 8, 9 -> startTag(name) + dice.oneOf(">", ">", " >", " />", cutShort(name));
        case 10 -> dice.chance(3) ? endTag(name) : "<" + name + "/>";
        case 11 -> dice.oneOf("< ", "<1", "<>", "<a$b>", "</>", "</ a>", "</a b>", "</a/>", "<!->");
        default -> declaration();
      };
    }

    private String name() {
      return dice.chance(30) ? nonAscii().strip() + "n" : dice.pick(NAMES);
    }

    private String startTag(String name) {
      return "<" + name + dice.chain("", 0, dice.below(4), this::attribute);
    }

    /** Raw text would start only after the next tag (D7). */
    private static String cutShort(String name) {
      return name.matches("(?i)script|style") ? ">" : "<b>";
    }

    private String endTag(String name) {
      return "</" + name + dice.oneOf(">", ">", ">", ">", ">", " \n>", "<b/>");
    }

    private String attribute() {
      String value =
          dice.oneOf(
              "",
              "=\"" + text().replace('"', '<') + '"',
              " = '" + text().replace('\'', '>') + "'",
              "=" + dice.pick("c 12 1/2 -3 x\"y=z /p/ &amp; &#65;b"));
      return dice.oneOf(" ", " ", "\n\t") + dice.pick("b c id x:y") + value;
    }

    private String text() {
      return dice.chain("", 0, 3, this::piece);
    }

    private String piece() {
      return switch (dice.below(8)) {
        case 0, 1 -> dice.pick(REFERENCES);
        case 2 -> dice.chance(2) ? dice.pick(WIDE_REFERENCES) : nonAscii();
        case 3 -> dice.oneOf("& ", "&x ", "&&amp;", "&#1a;", "&x&lt;", "\177", "&\177x", "&#x>");
        case 4 -> dice.oneOf(" ", "  ", "\n", "\r\n", "\t\f");
        default -> dice.pick("x word 12 1/2 007 -3 1.5 > \" ' ; { \\ ] - ?");
      };
    }

    private String nonAscii() {
      return dice.oneOf(written || dice.chance(2) ? UTF_8 : LATIN_1);
    }

    private String declaration() {
      String text =
          dice.chain("", 0, 3, () -> dice.oneOf("a", " ", "  ", "&amp; ", "\177", "html"));
      String wide = text + (dice.chance(4) ? nonAscii() : "");
      return dice.oneOf(
          "<!--" + wide + dice.oneOf("-->", "<b>-->", "-x-->", "--x>", "-- <b>"),
          "<![CDATA[" + wide + dice.oneOf("]]>", "<b>]x]]y]]>"),
          "<!DOCTYPE" + dice.oneOf(">", " " + wide + ">", " r [<!E>" + text + "] >"),
          "<!" + dice.oneOf("E", "[if", "-x", "DOCTYPEx") + wide + dice.oneOf(">", "<b>"),
          "<?" + dice.oneOf("", "p", "xml", "p>") + text + dice.oneOf("?>", "??>", "<?>"));
    }

    private String unfinished() {
      return dice.oneOf(
          "<",
          "</",
          "</a",
          "</a ",
          "<a",
          "<a ",
          "<a b",
          "<a b=",
          "<a b=c",
          "<a b='c",
          "<a b='c'",
          "<a/",
          "<!",
          "<!-",
          "<!a",
          "<!--a",
          "<!--a-",
          "<!--a--",
          "<![CDATA[a]]",
          "<?a",
          "</scr",
          "<!DOCTYPE a",
          "<!DOCTYPE a [b>");
    }
  }
}
