package org.bracmat.compare;

import java.util.Random;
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
  public String next(Random random) {
    return new Document(new Draw(random)).expression();
  }

  @Override
  public boolean excuses(String input, String original, String ours) {
    return NAMED_BY_A_LIST.matcher(original).find();
  }

  private static final class Document {
    private final Draw draw;
    private final String options;

    /** What is written has no bytes other than UTF-8, and none above 127 in instructions (D9). */
    private final boolean written;

    Document(Draw draw) {
      this.draw = draw;
      this.options = draw.of("", "", " HT", " HT", " X", " HT X") + (draw.oneIn(5) ? " TRM" : "");
      this.written = draw.oneIn(2);
    }

    String expression() {
      String text = prolog() + items(3) + (draw.oneIn(6) ? unfinished() : "");
      String flat = "get$(" + Draw.atom(withOneDoctype(text)) + ",MEM,ML" + options + ")";
      String data = draw.oneIn(2) ? flat : "nestML$(" + flat + ")";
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
              + draw.word("xml xml XML xm")
              + draw.of("", " version='1.0'")
              + draw.of("", " encoding='" + encoding() + "'", " encoding = \"" + encoding() + '"')
              + draw.of("?>", "?>", " ?>");
      return draw.of("", "", "", "\n")
          + draw.of("", declaration)
          + draw.of("", "", "<!DOCTYPE html>", "<!DOCTYPE HTML>", "<!doctype html>")
          + draw.of("", "", "<html>", "<html><head>" + draw.some(0, 3, "", this::meta) + "</head>");
    }

    private String encoding() {
      return draw.of("utf-8", "UTF-8", "ISO-8859-1", "iso-8859-1", "koi8-r", "");
    }

    private String meta() {
      return "<"
          + draw.word("meta meta META")
          + draw.some(
              0,
              2,
              "",
              () ->
                  draw.of(" charset='", " content='text/html; charset=", " name='", " CHARSET='")
                      + encoding()
                      + "'")
          + draw.of(">", "/>");
    }

    private String items(int depth) {
      return draw.some(0, 4, "", () -> item(depth));
    }

    private String item(int depth) {
      String name = name();
      return switch (draw.below(14)) {
        case 0, 1, 2 -> text();
        case 3, 4, 5, 6 ->
            startTag(name) + ">" + (depth > 0 ? items(depth - 1) : text()) + endTag(name);
        case 7, 8, 9 -> startTag(name) + draw.of(">", ">", " >", " />", cutShort(name));
        case 10 -> draw.oneIn(3) ? endTag(name) : "<" + name + "/>";
        case 11 -> draw.of("< ", "<1", "<>", "<a$b>", "</>", "</ a>", "</a b>", "</a/>", "<!->");
        default -> declaration();
      };
    }

    private String name() {
      return draw.oneIn(30) ? nonAscii().strip() + "n" : draw.word(NAMES);
    }

    private String startTag(String name) {
      return "<" + name + draw.some(0, draw.below(4), "", this::attribute);
    }

    /** Raw text would start only after the next tag (D7). */
    private static String cutShort(String name) {
      return name.matches("(?i)script|style") ? ">" : "<b>";
    }

    private String endTag(String name) {
      return "</" + name + draw.of(">", ">", ">", ">", ">", " \n>", "<b/>");
    }

    private String attribute() {
      String value =
          draw.of(
              "",
              "=\"" + text().replace('"', '<') + '"',
              " = '" + text().replace('\'', '>') + "'",
              "=" + draw.word("c 12 1/2 -3 x\"y=z /p/ &amp; &#65;b"));
      return draw.of(" ", " ", "\n\t") + draw.word("b c id x:y") + value;
    }

    private String text() {
      return draw.some(0, 3, "", this::piece);
    }

    private String piece() {
      return switch (draw.below(8)) {
        case 0, 1 -> draw.word(REFERENCES);
        case 2 -> draw.oneIn(2) ? draw.word(WIDE_REFERENCES) : nonAscii();
        case 3 -> draw.of("& ", "&x ", "&&amp;", "&#1a;", "&x&lt;", "\177", "&\177x", "&#x>");
        case 4 -> draw.of(" ", "  ", "\n", "\r\n", "\t\f");
        default -> draw.word("x word 12 1/2 007 -3 1.5 > \" ' ; { \\ ] - ?");
      };
    }

    private String nonAscii() {
      return draw.of(written || draw.oneIn(2) ? UTF_8 : LATIN_1);
    }

    private String declaration() {
      String text = draw.some(0, 3, "", () -> draw.of("a", " ", "  ", "&amp; ", "\177", "html"));
      String wide = text + (draw.oneIn(4) ? nonAscii() : "");
      return draw.of(
          "<!--" + wide + draw.of("-->", "<b>-->", "-x-->", "--x>", "-- <b>"),
          "<![CDATA[" + wide + draw.of("]]>", "<b>]x]]y]]>"),
          "<!DOCTYPE" + draw.of(">", " " + wide + ">", " r [<!E>" + text + "] >"),
          "<!" + draw.of("E", "[if", "-x", "DOCTYPEx") + wide + draw.of(">", "<b>"),
          "<?" + draw.of("", "p", "xml", "p>") + text + draw.of("?>", "??>", "<?>"));
    }

    private String unfinished() {
      return draw.of(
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
