package org.bracmat.markup;

import static org.bracmat.syntax.Operator.BLANK;
import static org.bracmat.syntax.Operator.MATCH;

import java.util.Locale;
import org.bracmat.markup.TextEncoder.Place;
import org.bracmat.print.Printer;
import org.bracmat.runtime.FatalError;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Prefixes;
import org.bracmat.term.Lists;
import org.bracmat.term.Marks;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.text.ByteStringBuilder;

/** {@code toML$}: writes flat, nested or mixed data as markup. */
public final class MarkupWriter {
  private final Machine machine;
  private final ByteStringBuilder output = new ByteStringBuilder();
  private final TextEncoder encoder;
  private final boolean html;

  /** Whether an instruction has shown that this is XML, where all of them end in {@code ?>}. */
  private boolean xml;

  private MarkupWriter(Machine machine, Term markup) {
    this.machine = machine;
    this.encoder = new TextEncoder(output, DeclaredEncoding.of(markup));
    this.html = hasHtmlTag(markup);
  }

  public static String write(Machine machine, Term markup) {
    var writer = new MarkupWriter(machine, markup);
    writer.list(markup);
    return writer.output.toString();
  }

  private static boolean hasHtmlTag(Term markup) {
    for (Term item : Items.of(markup)) {
      String name = Items.name(item);
      if (name.equals("html") || name.equals("HTML")) {
        return true;
      }
    }
    return false;
  }

  /** Programs filter a list by mapping a function that fails on what they do not want. */
  private void list(Term list) {
    for (Term item : Lists.beforeFailedTail(BLANK, list)) {
      if (item.succeeded()) {
        item(item);
      }
    }
  }

  private void item(Term item) {
    Node pair = Items.asPair(item);
    if (pair == null) {
      text(item, Place.TEXT);
    } else if (Items.isElement(pair) && pair.right().succeeded()) {
      element(pair);
    } else {
      switch (Items.name(pair)) {
        case Items.COMMENT -> verbatim(pair, "-->");
        case Items.CDATA -> verbatim(pair, "]]>");
        case Items.DOCTYPE, Items.DECLARATION -> verbatim(pair, ">");
        case Items.INSTRUCTION -> instruction(pair);
        default -> tag(pair);
      }
    }
  }

  private void tag(Node tag) {
    Term closed = Items.closedName(tag);
    if (closed == null) {
      open(Printer.str(tag.left()), tag.right());
    } else {
      output.append("</");
      text(closed, Place.TEXT);
    }
    output.append('>');
  }

  private void element(Node element) {
    String name = Printer.str(element.left());
    Term content = Items.content(element);
    open(name, Items.attributes(element));
    if (content.isNil()
        && content.succeeded()
        && (!html || Html.isVoid(name.toLowerCase(Locale.ROOT)))) {
      output.append("/>");
      return;
    }
    output.append('>');
    if (Html.holdsRawText(name)) {
      for (Term item : Lists.beforeFailedTail(BLANK, content)) {
        output.append(Printer.strAmongOthers(item));
      }
    } else {
      machine.enter(element.left());
      try {
        list(content);
      } finally {
        machine.leave();
      }
    }
    output.append("</").append(name).append('>');
  }

  private void open(String name, Term attributes) {
    output.append('<').append(name);
    for (Term attribute : Lists.beforeFailedTail(BLANK, attributes)) {
      if (!attribute(attribute)) {
        return;
      }
    }
  }

  /** Writes a pair that holds no unresolved name, and says whether it was one. */
  private boolean attribute(Term attribute) {
    Node pair = Items.asPair(attribute);
    if (pair == null || pair.left().has(Marks.LOOKUPS) || pair.right().has(Marks.LOOKUPS)) {
      return false;
    }
    output.append(' ');
    text(pair.left(), Place.TEXT);
    output.append("=\"");
    text(pair.right(), Place.VALUE);
    output.append('"');
    return true;
  }

  private void instruction(Node instruction) {
    String text = Items.word(instruction.right());
    boolean closed = text.endsWith("?");
    xml |= closed || text.startsWith("xml");
    verbatim(instruction, xml && !closed ? "?>" : ">");
  }

  private void verbatim(Node item, String terminator) {
    output.append('<').append(Items.name(item));
    text(item.right(), Place.VERBATIM);
    output.append(terminator);
  }

  /** Anything but an atom ends the run, as the subject of a string match does. */
  private void text(Term text, Place place) {
    if (text instanceof Node) {
      Term match = Node.of(MATCH, text, Symbol.raw("", Prefixes.ASSIGN), Prefixes.ATOM);
      throw new FatalError(FatalError.Kind.SUBJECT_NOT_AN_ATOM, match, text.span());
    }
    encoder.write(Printer.str(text), place);
  }
}
