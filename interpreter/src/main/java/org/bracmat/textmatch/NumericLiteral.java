package org.bracmat.textmatch;

import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.SUCCESS;
import static org.bracmat.syntax.Prefixes.FENCE;
import static org.bracmat.syntax.Prefixes.FRACTION;
import static org.bracmat.syntax.Prefixes.MINUS;
import static org.bracmat.syntax.Prefixes.NONEMPTY;
import static org.bracmat.syntax.Prefixes.NUMBER;
import static org.bracmat.term.Marks.IMPLICIT;

import org.bracmat.match.Outcome;
import org.bracmat.term.Handover;
import org.bracmat.term.Numeral;
import org.jspecify.annotations.Nullable;

/** A literal that is a number: compared by value with a rational piece, else as text (6.1). */
final class NumericLiteral extends TextMatcher {
  private final Numeral literal;
  private final Relation relation;
  private final TextMatcher asText;

  NumericLiteral(Numeral literal, Relation relation, TextMatcher asText) {
    super(literal, literal.has(IMPLICIT));
    this.literal = literal;
    this.relation = relation;
    this.asText = asText;
  }

  static boolean isNumeric(Numeral literal) {
    int negated = Handover.negatedFilter(literal.flags());
    if (literal.has(NONEMPTY | FENCE) && (negated != NONEMPTY || literal.has(FENCE))) {
      return false;
    }
    if (negated == FRACTION) {
      return !literal.isFraction() || literal.has(NUMBER);
    }
    return negated != NUMBER && (literal.isFraction() || !literal.has(FRACTION));
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    String bytes = text.bytes;
    Spelling spelling = Spelling.of(bytes, from, to);
    if (spelling == Spelling.RATIONAL) {
      return finish(compare((Numeral) text.piece(from, to, true).force(), bytes, to));
    }
    if (to > from && (spelling == Spelling.UNFINISHED || bytes.charAt(to - 1) == '/')) {
      return finish(FAILURE);
    }
    return asText.match(text, from, to, reach, skip);
  }

  /** Stop depends on where more bytes could take the value of the piece. */
  private int compare(Numeral piece, String bytes, int to) {
    boolean both = !piece.isFraction() && denominatorFollows(bytes, to);
    boolean canRise = both || piece.has(MINUS) == piece.isFraction();
    boolean canFall = both || piece.has(MINUS) != piece.isFraction();
    int order = Numeral.compare(piece, literal);
    boolean lost = piece.has(MINUS) != literal.has(MINUS) || (order < 0 ? !canRise : !canFall);
    int miss = lost ? STOP : FAILURE;
    return switch (relation) {
      case EQUAL, SAME -> order != 0 ? miss : SUCCESS | stopUnless(both);
      case LESS_THAN -> order < 0 ? SUCCESS : order > 0 ? miss : stopUnless(canFall);
      case AT_MOST -> order < 0 ? SUCCESS : order > 0 ? miss : SUCCESS | stopUnless(canFall);
      case GREATER_THAN -> order > 0 ? SUCCESS : order < 0 ? miss : stopUnless(canRise);
      case AT_LEAST -> order > 0 ? SUCCESS : order < 0 ? miss : SUCCESS | stopUnless(canRise);
      case UNEQUAL, DIFFERENT -> Outcome.of(order != 0);
    };
  }

  private static int stopUnless(boolean hope) {
    return hope ? 0 : STOP;
  }

  private static boolean denominatorFollows(String bytes, int from) {
    int slash = Numeral.digitsEnd(bytes, from, bytes.length());
    return slash + 1 < bytes.length()
        && bytes.charAt(slash) == '/'
        && bytes.charAt(slash + 1) >= '1'
        && bytes.charAt(slash + 1) <= '9';
  }
}
