package org.bracmat.lsp.assist;

import static org.bracmat.syntax.Prefixes.ASSIGN;
import static org.bracmat.syntax.Prefixes.ATOM;
import static org.bracmat.syntax.Prefixes.FENCE;
import static org.bracmat.syntax.Prefixes.FILTERS;
import static org.bracmat.syntax.Prefixes.FRACTION;
import static org.bracmat.syntax.Prefixes.INVERTED;
import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.syntax.Prefixes.LOOKUP_TWICE;
import static org.bracmat.syntax.Prefixes.MINUS;
import static org.bracmat.syntax.Prefixes.NONEMPTY;
import static org.bracmat.syntax.Prefixes.POSITION;

import org.bracmat.lsp.analysis.Role;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.lsp.docs.Prose;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Group;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Word;
import org.bracmat.term.Handover;
import org.bracmat.term.Numeral;

/** A word or a group, seen as a run of prefixes and what they apply to. */
record Prefixed(Expression expression, Source source) {
  private static final int LONGEST_NAME = 40;
  private static final int PATTERN_PREFIXES = ASSIGN | FILTERS | POSITION;

  int prefixes() {
    return expression instanceof Word word ? word.prefixes() : ((Group) expression).prefixes();
  }

  /** Returns the offset after the run. */
  int runEnd() {
    return expression instanceof Word word ? word.textStart() : ((Group) expression).open();
  }

  boolean has(int anyOf) {
    return (prefixes() & anyOf) != 0;
  }

  boolean isWord() {
    return expression instanceof Word;
  }

  /** Tells whether nothing follows the run. */
  boolean isBare() {
    return expression instanceof Word word && word.text().isEmpty();
  }

  boolean isLiteral() {
    return isWord() && !has(LOOKUP | ASSIGN);
  }

  boolean isNumber() {
    return isLiteral()
        && expression instanceof Word word
        && Numeral.isSpelledBy(word.text(), 0, word.text().length());
  }

  boolean isStringMatch() {
    return expression instanceof Group group
        && Handover.marksStringMatch(group.prefixes())
        && Shapes.chain(group.inner(), Operator.MATCH) != null;
  }

  /** Says what it does, as what follows its name in a sentence. */
  Prose reading(Role role) {
    if (role.isPattern()) {
      return PatternWords.of(this, role == Role.STRING_PATTERN);
    }
    if (isStringMatch()) {
      return Prose.of("matches the text inside an atom against a pattern");
    }
    if (isLambda()) {
      return Prose.of("is a lambda: a call puts its argument in place of the parameter");
    }
    if (has(PATTERN_PREFIXES) && !isRawString()) {
      return Prose.of("is data here; used as a pattern, it ").then(PatternWords.of(this, false));
    }
    Prose reading = inCode();
    return has(FENCE) ? reading.then("; a failure does not stop a `&` after it") : reading;
  }

  /** Returns what follows the run, with a minus that is its sign. */
  String spelling() {
    if (expression instanceof Group group) {
      return Spelling.of(group.inner(), source, LONGEST_NAME);
    }
    String name = Spelling.name(Spelling.cut(((Word) expression).text(), LONGEST_NAME));
    return has(MINUS) && isLiteral() ? "-" + name : name;
  }

  /** Names what it stands for when it is read. */
  Prose value() {
    if (!has(LOOKUP)) {
      return isBare() ? Prose.of("the empty atom") : Prose.code(spelling());
    }
    return Prose.of("the value of ").then(has(LOOKUP_TWICE) ? namedBy(variable()) : variable());
  }

  /** Names the variable that a {@code ?} assigns. */
  Prose target() {
    Prose target = has(LOOKUP) ? namedBy(variable()) : variable();
    return has(LOOKUP_TWICE) ? namedBy(target) : target;
  }

  private Prose inCode() {
    boolean negated = has(INVERTED);
    if (has(LOOKUP)) {
      return Prose.of("gives ")
          .then(value())
          .then(negated ? ", with success and failure exchanged" : "")
          .then(has(MINUS) ? "; the minus does nothing, so write `-1*` to negate" : "");
    }
    if (negated) {
      return Prose.of(
          isWord() ? "always fails" : "succeeds if what is inside fails, and the reverse");
    }
    if (!isWord()) {
      return Prose.of("evaluates what is inside");
    }
    if (isRawString()) {
      return Prose.of("is an atom in which a backslash is an ordinary character");
    }
    return isBare()
        ? Prose.of("is the empty atom")
        : Prose.of(isNumber() ? "is the number " : "is the atom ").then(value());
  }

  private Prose variable() {
    if (isBare()) {
      return Prose.of("the nameless variable (the last result, at the prompt)");
    }
    if (isWord()) {
      return Prose.code(spelling());
    }
    Expression inner = ((Group) expression).inner();
    if (Shapes.contents(inner) != null) {
      return Prose.of("the object {}", spelling());
    }
    return Shapes.chain(inner, Operator.DOT) == null
        ? namedBy(Prose.code(spelling()))
        : Prose.of("the member {}", spelling());
  }

  private static Prose namedBy(Prose name) {
    return Prose.of("the variable named by ").then(name);
  }

  private boolean isLambda() {
    return expression instanceof Group group
        && group.prefixes() == FRACTION
        && Shapes.chain(group.inner(), Operator.QUOTE) != null;
  }

  private boolean isRawString() {
    return isWord()
        && (prefixes() == ATOM || prefixes() == NONEMPTY)
        && source.text().startsWith("\"", runEnd());
  }
}
