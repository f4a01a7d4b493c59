package org.bracmat.read;

import static org.bracmat.syntax.Prefixes.FRACTION;
import static org.bracmat.syntax.Prefixes.NOT;
import static org.bracmat.syntax.Prefixes.NUMBER;

import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Span;
import org.bracmat.syntax.parse.TreeBuilder;
import org.bracmat.term.Atom;
import org.bracmat.term.Marks;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Makes terms as the parser goes. Only atoms without {@code !} start out finished. */
final class TermBuilder implements TreeBuilder<Term> {
  private static final int RECENT_SYMBOLS = 256;
  private static final int LONGEST_NAME = 40;

  /** More than a program has; beyond it the text is data, which would flood the JVM's table. */
  private static final int MOST_INTERNED = 50_000;

  private final @Nullable Source source;
  private final boolean placesEverything;
  private final @Nullable Symbol[] recentSymbols = new Symbol[RECENT_SYMBOLS];
  private int interned;

  TermBuilder(@Nullable Source source, boolean placesEverything) {
    this.source = source;
    this.placesEverything = placesEverything;
  }

  @Override
  public Term word(int prefixes, String text, int start, int textStart, int end) {
    Atom atom = atom(prefixes, text);
    return placesEverything && source != null ? atom.at(source.span(start, end)) : atom;
  }

  @Override
  public Term group(int prefixes, Term inner, int start, int open, int close, int end) {
    if (prefixes == 0) {
      return inner;
    }
    Term toggled = inner.withFlags(inner.flags() ^ prefixes);
    if (toggled instanceof Atom && !toggled.has(Marks.LOOKUPS)) {
      toggled = toggled.without(Marks.UNFINISHED);
    }
    // The prefixes belong to the term, and so does the text that they are written in.
    return inner.span() != null && source != null ? toggled.at(source.span(start, end)) : toggled;
  }

  @Override
  public Term chain(Operator operator, Operands<Term> operands) {
    Source placedIn = placesEverything || showsInBacktraces(operator) ? source : null;
    int last = operands.size() - 1;
    Term tail = operands.get(last);
    for (int i = last - 1; i >= 0; i--) {
      Span span = placedIn == null ? null : placedIn.span(operands.start(i), operands.end(last));
      tail = Node.of(operator, operands.get(i), tail, Marks.UNFINISHED, span);
    }
    return tail;
  }

  private static boolean showsInBacktraces(Operator operator) {
    return operator.isCall() || operator == Operator.MATCH;
  }

  private Atom atom(int prefixes, String text) {
    if ((prefixes & Marks.LOOKUPS) != 0) {
      return symbol(text, prefixes | Marks.UNFINISHED);
    }
    boolean deniesNumber = (prefixes & (NOT | NUMBER | FRACTION)) == (NOT | NUMBER);
    return !deniesNumber && Numeral.isSpelledBy(text, 0, text.length())
        ? Numeral.parse(text, prefixes)
        : symbol(text, prefixes);
  }

  /** Shares equal symbols and names, which saves memory in data and time in comparisons. */
  private Symbol symbol(String text, int flags) {
    if (text.length() > LONGEST_NAME) {
      return Symbol.raw(text, flags);
    }
    int slot = (text.hashCode() + flags % 251) & (RECENT_SYMBOLS - 1);
    Symbol recent = recentSymbols[slot];
    if (recent != null && recent.flags() == flags && recent.text().equals(text)) {
      return recent;
    }
    boolean intern = interned < MOST_INTERNED;
    interned += intern ? 1 : 0;
    Symbol symbol = Symbol.raw(intern ? text.intern() : text, flags);
    recentSymbols[slot] = symbol;
    return symbol;
  }
}
