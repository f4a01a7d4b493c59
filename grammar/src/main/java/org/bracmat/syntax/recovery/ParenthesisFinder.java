package org.bracmat.syntax.recovery;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.bracmat.syntax.recovery.Outline.Parenthesis;
import org.bracmat.syntax.recovery.Outline.Part;

/**
 * Finds which parentheses have lost their partners.
 *
 * <p>Counting alone blames the outermost {@code (}, which may be thousands of lines from the slip.
 * But {@code lst$} puts partners on one line or in one column, and people do much the same. So we
 * blame the parenthesis without which the others pair up in the best layout.
 */
final class ParenthesisFinder {
  /** Text that needs more repairs than this is not code with slips in it. */
  private static final int MOST_SLIPS_PER_STATEMENT = 20;

  /** How many statements a group may seem to span because of misplaced semicolons. */
  private static final int MOST_SEMICOLONS = 50;

  private static final int WORST_LAYOUT = 5;

  private ParenthesisFinder() {}

  static List<Slip> find(Outline outline) {
    List<Slip> slips = new ArrayList<>();
    List<Part> statements = outline.statements;
    int index = 0;
    while (index < statements.size()) {
      Part statement = statements.get(index);
      if (!statement.isBalanced()) {
        List<Slip> semicolons = misplacedSemicolons(statements.subList(index, statements.size()));
        slips.addAll(semicolons.isEmpty() ? lostPartners(outline, statement) : semicolons);
        index += semicolons.size();
      }
      index++;
    }
    return slips;
  }

  /** Recognizes {@code (a; b)}: statements that balance well once they are joined. */
  private static List<Slip> misplacedSemicolons(List<Part> statements) {
    List<Slip> slips = new ArrayList<>();
    Deque<Parenthesis> open = new ArrayDeque<>();
    for (Part statement : statements.subList(0, Math.min(statements.size(), MOST_SEMICOLONS))) {
      for (Parenthesis parenthesis : statement.parentheses()) {
        if (parenthesis.opens()) {
          open.push(parenthesis);
        } else if (open.isEmpty() || !mayPair(open.pop(), parenthesis, statement)) {
          return List.of();
        }
      }
      if (open.isEmpty()) {
        return slips;
      }
      slips.add(
          new Slip(Slip.Kind.SEMICOLON_IN_GROUP, open.getFirst().offset(), statement.terminator()));
    }
    return List.of();
  }

  private static boolean mayPair(Parenthesis open, Parenthesis close, Part statementOfClose) {
    return open.offset() >= statementOfClose.start() || misfit(open, close) < WORST_LAYOUT;
  }

  private static List<Slip> lostPartners(Outline outline, Part statement) {
    List<Slip> slips = new ArrayList<>();
    List<Parenthesis> row = new ArrayList<>(statement.parentheses());
    Gaps gaps = new Gaps(outline, statement);
    for (int i = 0; i < statement.surplus() && slips.size() < MOST_SLIPS_PER_STATEMENT; i++) {
      // A lost `(` is a lost `)` seen in a mirror.
      List<Parenthesis> mirrored = new ArrayList<>(row);
      Collections.reverse(mirrored);
      int index = row.size() - 1 - likeliestUnpaired(mirrored, false);
      int gap = gaps.beforeClose(row, index);
      int close = row.remove(index).offset();
      slips.add(
          gap < 0
              ? new Slip(Slip.Kind.SURPLUS_CLOSE, close, close)
              : new Slip(Slip.Kind.LOST_OPEN, close, gap));
    }
    for (int i = 0; i < statement.unclosed() && slips.size() < MOST_SLIPS_PER_STATEMENT; i++) {
      int index = likeliestUnpaired(row, true);
      int gap = gaps.afterOpen(row, index);
      slips.add(new Slip(Slip.Kind.LOST_CLOSE, row.remove(index).offset(), gap));
    }
    return slips;
  }

  /**
   * Returns the index of the leading parenthesis that is best left without a partner.
   *
   * <p>Pair them by counting. If instead some inner one is left out, its partner passes to the one
   * around it, that one's partner to the next, and so on up to one that had none. No other pair
   * changes. So the cost of leaving one out is that of leaving out the one around it, plus the
   * change in a single pair, and one pass prices them all.
   *
   * @param opensLead whether the row is in the order of the text, rather than mirrored
   */
  private static int likeliestUnpaired(List<Parenthesis> row, boolean opensLead) {
    int[] around = new int[row.size()];
    int[] partner = new int[row.size()];
    int innermost = -1;
    for (int i = 0; i < row.size(); i++) {
      if (row.get(i).opens() == opensLead) {
        around[i] = innermost;
        partner[i] = -1;
        innermost = i;
      } else if (innermost >= 0) {
        partner[innermost] = i;
        innermost = around[innermost];
      }
    }
    int[] cost = new int[row.size()];
    int best = -1;
    for (int i = 0; i < row.size(); i++) {
      if (row.get(i).opens() != opensLead) {
        continue;
      }
      if (partner[i] >= 0) {
        if (around[i] < 0 || cost[around[i]] == Integer.MAX_VALUE) {
          cost[i] = Integer.MAX_VALUE;
          continue;
        }
        Parenthesis passed = row.get(partner[i]);
        cost[i] = cost[around[i]] + misfit(row.get(around[i]), passed) - misfit(row.get(i), passed);
      }
      if (best < 0 || cost[i] < cost[best]) {
        best = i;
      }
    }
    return best;
  }

  /** Says how unlike partners two parentheses look, from 0 to {@link #WORST_LAYOUT}. */
  private static int misfit(Parenthesis one, Parenthesis other) {
    Parenthesis open = one.opens() ? one : other;
    Parenthesis close = one.opens() ? other : one;
    if (open.line() == close.line()) {
      return open.padded() == close.padded() ? 0 : 2;
    }
    if (open.column() == close.column()) {
      return 0;
    }
    if (close.startsLine()) {
      if (open.column() == close.column() - 1) {
        return 1; // A character was lost earlier on the line of the `(`.
      }
      if (open.line().indent() == close.column() || open.column() == close.column() + 1) {
        return 2;
      }
    }
    if (close.line().indent() >= open.column()) {
      return 3;
    }
    return close.line().indent() > open.line().indent() ? 4 : WORST_LAYOUT;
  }
}
