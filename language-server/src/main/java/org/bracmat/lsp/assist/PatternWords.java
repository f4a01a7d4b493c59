package org.bracmat.lsp.assist;

import static org.bracmat.syntax.Prefixes.ASSIGN;
import static org.bracmat.syntax.Prefixes.ATOM;
import static org.bracmat.syntax.Prefixes.FENCE;
import static org.bracmat.syntax.Prefixes.FILTERS;
import static org.bracmat.syntax.Prefixes.FRACTION;
import static org.bracmat.syntax.Prefixes.GREATER;
import static org.bracmat.syntax.Prefixes.LESS;
import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.syntax.Prefixes.MINUS;
import static org.bracmat.syntax.Prefixes.NONEMPTY;
import static org.bracmat.syntax.Prefixes.NOT;
import static org.bracmat.syntax.Prefixes.NUMBER;
import static org.bracmat.syntax.Prefixes.POSITION;

import org.bracmat.lsp.docs.Prose;
import org.bracmat.term.Handover;

/**
 * Says what an atom or a group does in a pattern, as what follows its name in a sentence: "accepts
 * an integer, and assigns it to n". It follows matching.md, sections 4 to 6 and 8.
 */
final class PatternWords {
  private final Prefixed subject;
  private final boolean inString;
  private final int turnedRound;

  private PatternWords(Prefixed subject, boolean inString) {
    this.subject = subject;
    this.inString = inString;
    this.turnedRound = Handover.negatedFilter(subject.prefixes());
  }

  static Prose of(Prefixed subject, boolean inString) {
    return new PatternWords(subject, inString).all();
  }

  private Prose all() {
    if (subject.has(POSITION)) {
      return position();
    }
    Prose core = subject.has(ASSIGN) ? assignment() : test();
    return subject.has(FENCE)
        ? core.then("; it is offered no second " + (inString ? "byte" : "element"))
            .then(" unless it comes last, and a `|` after it tries no alternative")
        : core;
  }

  private Prose position() {
    if (subject.has(NONEMPTY)) {
      return Prose.of("evaluates this code with the piece in `sjt`, and accepts if it succeeds");
    }
    if (subject.has(ASSIGN)) {
      return subject.isBare()
          ? Prose.of("takes nothing, at any position")
          : Prose.of("takes nothing, and assigns the position to ").then(subject.target());
    }
    // Looking a variable up loses a `~` that has no filter to turn round.
    boolean not = subject.has(NOT) && (turnedRound != 0 || !subject.has(LOOKUP));
    String relation = relation(not);
    if (relation.isEmpty() && subject.isLiteral() && subject.spelling().equals("-1")) {
      return Prose.of("takes nothing, and matches only at the end");
    }
    return Prose.of("takes nothing, and matches only where the position is " + relation)
        .then(subject.value())
        .then(subject.has(MINUS) ? ", where -1 is the end" : ", counting from 0");
  }

  private Prose assignment() {
    Prose accepts = Prose.of("accepts " + (isNegated() ? "anything but the empty atom" : piece()));
    accepts = accepts.then(subject.has(NOT | FILTERS) ? "" : ", even nothing");
    return subject.isBare() ? accepts : accepts.then(", and assigns it to ").then(subject.target());
  }

  private Prose test() {
    if (subject.isBare() && hasKindFilter()) {
      return Prose.of("accepts " + piece());
    }
    if (subject.isStringMatch()) {
      return Prose.of(
          "accepts an atom that matches the left of `:`, if its text matches the right");
    }
    boolean compares = subject.has(LESS | GREATER) && (subject.isWord() || subject.has(LOOKUP));
    return subject.isLiteral() || compares ? comparison() : match();
  }

  private Prose comparison() {
    boolean numeric = subject.has(FRACTION | NUMBER);
    boolean not = subject.has(NOT) && !numeric && !(inString && turnedRound == NONEMPTY);
    String relation = relation(not);
    if (!hasKindFilter() && !subject.has(LESS | GREATER)) {
      boolean signless =
          subject.has(MINUS) && !subject.isNumber() && !subject.spelling().equals("-i");
      return Prose.of(not ? "accepts anything but " : "accepts only ")
          .then(subject.value())
          .then(signless ? ", with or without the minus" : "");
    }
    boolean ignoresCase = subject.has(LESS) && subject.has(GREATER) && !numeric;
    String piece = hasKindFilter() ? piece() + ", if it" : inString ? "text that" : "an atom that";
    return Prose.of("accepts " + piece + " is " + relation)
        .then(subject.value())
        .then(ignoresCase && !subject.isNumber() ? ", ignoring case" : "");
  }

  private Prose match() {
    String matches = isNegated() ? "does not match " : "matches ";
    Prose accepts =
        Prose.of(hasKindFilter() ? "accepts " + piece() + ", if it " : "accepts what ")
            .then(matches);
    return subject.has(LOOKUP) ? accepts.then(subject.value()) : accepts.then("the pattern inside");
  }

  private String relation(boolean not) {
    if (subject.has(LESS) == subject.has(GREATER)) {
      return subject.has(LESS) == not ? "" : "not ";
    }
    if (subject.has(LESS)) {
      return not ? "at least " : "less than ";
    }
    return not ? "at most " : "greater than ";
  }

  /** Names the pieces that pass the filters {@code / # % @}. */
  private String piece() {
    if (turnedRound == NONEMPTY) {
      return "only an empty piece";
    }
    if (turnedRound == ATOM) {
      return inString ? "two or more bytes" : "anything but an atom";
    }
    if (demands(FRACTION)) {
      return "a fraction";
    }
    if (demands(NUMBER) && !(inString && subject.has(ATOM))) {
      String whole = inString ? "a number without a slash" : "an integer";
      return turnedRound == FRACTION ? whole : "a number";
    }
    String excluded =
        turnedRound == FRACTION ? "a fraction" : turnedRound == NUMBER ? "a number" : "";
    return sized(excluded);
  }

  private String sized(String excluded) {
    String but = excluded.isEmpty() ? "" : " other than " + excluded;
    if (inString && demands(NUMBER)) {
      return "one digit";
    }
    if (demands(ATOM)) {
      return (demands(NONEMPTY) ? "one " : "at most one ") + (inString ? "byte" : "atom") + but;
    }
    if (demands(NONEMPTY)) {
      return (inString ? "one or more bytes" : "anything non-empty") + but;
    }
    return excluded.isEmpty() ? "anything" : "anything but " + excluded;
  }

  private boolean demands(int filter) {
    return subject.has(filter) && turnedRound != filter;
  }

  private boolean hasKindFilter() {
    return subject.has(FRACTION | NUMBER | NONEMPTY | ATOM);
  }

  private boolean isNegated() {
    return subject.has(NOT) && turnedRound == 0;
  }
}
