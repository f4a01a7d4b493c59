package org.bracmat.json;

import static org.bracmat.syntax.Operator.BLANK;
import static org.bracmat.syntax.Operator.COMMA;
import static org.bracmat.syntax.Operator.DOT;
import static org.bracmat.syntax.Operator.PLUS;
import static org.bracmat.syntax.Operator.TIMES;

import org.bracmat.print.Printer;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Atom;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.text.ByteStringBuilder;

/** {@code jsn$}: writes a tree as JSON, and what has no JSON shape as {@code str$} does. */
public final class JsonWriter {
  private static final String HEX_DIGITS = "0123456789ABCDEF";

  private final Machine machine;
  private final ByteStringBuilder output = new ByteStringBuilder();

  private JsonWriter(Machine machine) {
    this.machine = machine;
  }

  public static String write(Machine machine, Term tree) {
    var writer = new JsonWriter(machine);
    writer.value(tree);
    return writer.output.toString();
  }

  private void value(Term value) {
    if (value instanceof Node node && node.is(COMMA) && isStructure(node)) {
      structure(node);
    } else if (value instanceof Node node
        && node.is(DOT)
        && node.left().isNil()
        && node.right() instanceof Atom contents) {
      string(contents);
    } else if (value instanceof Numeral number && number.isFraction() && number.isNumber()) {
      Decimals.append(output, number);
    } else {
      output.append(output.length() == 0 ? Printer.str(value) : Printer.strAmongOthers(value));
    }
  }

  private static boolean isStructure(Node comma) {
    Term sum = comma.left();
    if (sum.isNil() || !comma.right().isNil()) {
      return sum.isNil();
    }
    Term first = sum.is(PLUS) ? ((Node) sum).left() : sum;
    return withoutCount(first).is(DOT) || (sum instanceof Numeral number && number.signum() == 0);
  }

  private void structure(Node comma) {
    machine.enter(Symbol.NIL);
    try {
      if (comma.left().isNil()) {
        array(comma.right());
      } else {
        object(comma.left());
      }
    } finally {
      machine.leave();
    }
  }

  private void array(Term elements) {
    output.append('[');
    String separator = "";
    for (Term element : Lists.beforeFailedTail(BLANK, elements)) {
      output.append(separator);
      value(element);
      separator = ",";
    }
    output.append(']');
  }

  private void object(Term sum) {
    output.append('{');
    int start = output.length();
    for (Term term : Lists.beforeFailedTail(PLUS, sum)) {
      if (!member(term, start)) {
        break;
      }
    }
    output.append('}');
  }

  /** Writes a member as often as the sum has it, and says whether the term was one. */
  private boolean member(Term term, int firstMemberStart) {
    if (!(withoutCount(term) instanceof Node pair
        && pair.is(DOT)
        && pair.left() instanceof Atom key)) {
      return false;
    }
    for (long left = count(term); left > 0; left--) {
      machine.step();
      if (output.length() > firstMemberStart) {
        output.append(',');
      }
      string(key);
      output.append(':');
      value(pair.right());
    }
    return true;
  }

  /** How many equal members a sum has merged into this term. */
  private static long count(Term term) {
    return term.is(TIMES) && ((Node) term).left() instanceof SmallInt factor
        ? Math.max(factor.value(), 1)
        : 1;
  }

  private static Term withoutCount(Term term) {
    return count(term) > 1 ? ((Node) term).right() : term;
  }

  private void string(Atom contents) {
    String text = Printer.str(contents);
    output.append('"');
    for (int at = 0, length = text.length(); at < length; at++) {
      char unit = text.charAt(at);
      if (unit < ' ' || unit == '"' || unit == '\\') {
        escape(unit);
      } else {
        output.append(unit);
      }
    }
    output.append('"');
  }

  private void escape(char unit) {
    int known = JsonScanner.ESCAPED.indexOf(unit);
    output.append('\\');
    if (known >= 0) {
      output.append(JsonScanner.ESCAPES.charAt(known));
    } else {
      output
          .append("u00")
          .append(HEX_DIGITS.charAt(unit / 16))
          .append(HEX_DIGITS.charAt(unit % 16));
    }
  }
}
