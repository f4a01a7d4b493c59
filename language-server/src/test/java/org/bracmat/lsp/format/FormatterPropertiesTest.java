package org.bracmat.lsp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bracmat.lsp.format.Formats.format;
import static org.bracmat.lsp.format.Formats.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.bracmat.lsp.RandomProgram;
import org.bracmat.lsp.format.FormatOptions.LineWidth;
import org.bracmat.print.Printer;
import org.bracmat.print.Width;
import org.bracmat.read.ProgramReader;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.parse.Reading;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;

@PropertyDefaults(tries = 1000, shrinking = ShrinkingMode.OFF)
class FormatterPropertiesTest {
  @Property(seed = "1")
  void keepsTreesAndCommentsAndIsStable(
      @ForAll long seed, @ForAll LineWidth width, @ForAll boolean trims) {
    String text = program(seed);
    assertSameProgram(format(text, new FormatOptions(width, trims)), text);
  }

  @Property(seed = "2")
  void aRangeKeepsTreesAndComments(@ForAll long seed) {
    String text = program(seed);
    var random = new Random(seed);
    int start = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), start + random.nextInt(40));
    Formatting formatting = Formatter.formatRange(parse(text), FormatOptions.DEFAULT, start, end);
    assertThat(formatting.refusals()).isEmpty();
    assertSameProgram(formatting.applyTo(text), text);
  }

  @Property(seed = "3")
  void givesWhatLstWrites(@ForAll long seed, @ForAll boolean wide) {
    String expression = RandomProgram.expression(seed);
    Term tree = ProgramReader.expression(Utf8.encode(expression));
    String listing = Printer.quoted(tree, wide ? Width.WIDE : Width.NARROW);
    String file = "name=\n" + Utf8.decode(listing) + ";\n";
    Assume.that(!listing.contains("\001") && trees(file).equals(trees("name=" + expression + ";")));
    var options = new FormatOptions(wide ? LineWidth.WIDE : LineWidth.NARROW, false);
    assertThat(format(file, options)).isEqualTo(file);
  }

  /** Without a first line that could turn into a {@code #!} line. */
  private static String program(long seed) {
    String text = RandomProgram.withComments(seed);
    return text.contains("#") ? "top;" + text : text;
  }

  private static void assertSameProgram(String formatted, String text) {
    assertThat(trees(formatted)).as(text).isEqualTo(trees(text));
    assertThat(comments(formatted)).as(text).isEqualTo(comments(text));
  }

  private static List<String> comments(String text) {
    return parse(text).comments().stream().map(c -> text.substring(c.start(), c.end())).toList();
  }

  private static List<Object> trees(String text) {
    var reader = new ProgramReader(Source.ofBytes("test", Utf8.encode(text)), 0, false);
    var trees = new ArrayList<Object>();
    Reading<Term> reading;
    do {
      reading = reader.next();
      assertThat(reading.fault()).as(text).isNull();
      trees.add(structure(reading.tree()));
    } while (!reading.last());
    return trees;
  }

  private static List<?> structure(Term term) {
    return term instanceof Node node
        ? List.of(node.flags(), node.operator(), structure(node.left()), structure(node.right()))
        : List.of(term.flags(), term.getClass(), ((Atom) term).text());
  }
}
