package org.bracmat.syntax.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.antlr.BracmatLexer;
import org.bracmat.syntax.antlr.BracmatParser;
import org.bracmat.syntax.antlr.Productions;
import org.bracmat.syntax.scan.Scanner;
import org.bracmat.syntax.scan.WordToken;
import org.jspecify.annotations.Nullable;

/**
 * Runs the ANTLR parser, and applies the operators' ranks to the flat rows that it reports.
 *
 * <p>Operands wait on a stack, each with the operator that follows it. When an operator of lower
 * rank or the end of a group comes, the run of equal operators on top becomes one chain.
 */
final class RankingParser<T> implements Productions, TreeBuilder.Operands<T> {
  private static final List<Operator> BY_RANK = List.of(Operator.values());
  private static final int NO_OPERATOR = 0;

  // What is kept for each waiting operand, as a row of ints.
  private static final int START = 0;
  private static final int END = 1;
  private static final int OPERATOR_START = 2;
  private static final int OPERATOR_END = 3;
  private static final int RANK = 4;
  private static final int GROUPS_OPENED_AFTER = 5;
  private static final int ROW = 6;

  private final TreeBuilder<T> builder;
  private final BracmatParser parser;
  private final List<T> operands = new ArrayList<>();
  private int[] rows = new int[8 * ROW];

  /** The index of the first operand of the chain that is being built. */
  private int first;

  RankingParser(TreeBuilder<T> builder) {
    this.builder = builder;
    this.parser = new BracmatParser(this);
    parser.setBuildParseTree(false);
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
  }

  T parse(StatementTokens tokens) {
    parser.setTokenStream(tokens);
    parser.statement();
    reduceAbove(NO_OPERATOR);
    return pop();
  }

  @Override
  public void word(Token token) {
    WordToken word = (WordToken) token;
    int start = word.getStartIndex();
    int end = Scanner.end(word);
    push(builder.word(word.prefixes(), word.getText(), start, word.textStart(), end), start, end);
  }

  @Override
  public void missingOperand(Token next) {
    int top = operands.size() - 1;
    int offset = rankAfter(top) == NO_OPERATOR ? next.getStartIndex() : at(top, OPERATOR_END);
    push(builder.word(0, "", offset, offset, offset), offset, offset);
  }

  @Override
  public void operator(Token token) {
    int rank = operatorOf(token).rank();
    reduceAbove(rank);
    int row = (operands.size() - 1) * ROW;
    rows[row + OPERATOR_START] = token.getStartIndex();
    rows[row + OPERATOR_END] = Scanner.end(token);
    rows[row + RANK] = rank;
  }

  @Override
  public void open() {
    countOpenGroups(1);
  }

  @Override
  public void close(@Nullable Token prefixRun, Token open, Token close) {
    reduceAbove(NO_OPERATOR);
    T inner = pop();
    countOpenGroups(-1);
    int prefixes = prefixRun instanceof WordToken run ? run.prefixes() & ~Prefixes.MINUS : 0;
    int start = (prefixRun != null ? prefixRun : open).getStartIndex();
    int end = Scanner.end(close);
    T group =
        builder.group(prefixes, inner, start, open.getStartIndex(), close.getStartIndex(), end);
    push(group, start, end);
  }

  /** Joins the operands on top of the stack for as long as their operators outrank {@code rank}. */
  private void reduceAbove(int rank) {
    int last = operands.size() - 1;
    for (int waiting = rankAfter(last - 1); waiting > rank; waiting = rankAfter(last - 1)) {
      first = last - 1;
      while (rankAfter(first - 1) == waiting) {
        first--;
      }
      T chain = builder.chain(BY_RANK.get(waiting - 1), this);
      while (operands.size() > first) {
        operands.remove(operands.size() - 1);
      }
      push(chain, at(first, START), at(last, END));
      last = first;
    }
  }

  /** Returns the rank of the operator after an operand, unless that is outside the open group. */
  private int rankAfter(int index) {
    return index < 0 || at(index, GROUPS_OPENED_AFTER) > 0 ? NO_OPERATOR : at(index, RANK);
  }

  private void countOpenGroups(int change) {
    if (!operands.isEmpty()) {
      rows[(operands.size() - 1) * ROW + GROUPS_OPENED_AFTER] += change;
    }
  }

  private void push(T operand, int start, int end) {
    int row = operands.size() * ROW;
    if (row == rows.length) {
      rows = Arrays.copyOf(rows, (operands.size() + operands.size() / 2) * ROW);
    }
    operands.add(operand);
    rows[row + START] = start;
    rows[row + END] = end;
    rows[row + GROUPS_OPENED_AFTER] = 0;
  }

  private T pop() {
    return operands.remove(operands.size() - 1);
  }

  private int at(int index, int field) {
    return rows[index * ROW + field];
  }

  @Override
  public int size() {
    return operands.size() - first;
  }

  @Override
  public T get(int index) {
    return operands.get(first + index);
  }

  @Override
  public int start(int index) {
    return at(first + index, START);
  }

  @Override
  public int end(int index) {
    return at(first + index, END);
  }

  @Override
  public int operatorStart(int index) {
    return at(first + index, OPERATOR_START);
  }

  @Override
  public int operatorEnd(int index) {
    return at(first + index, OPERATOR_END);
  }

  private static Operator operatorOf(Token token) {
    return switch (token.getType()) {
      case BracmatLexer.EQUALS -> Operator.EQUALS;
      case BracmatLexer.DOT -> Operator.DOT;
      case BracmatLexer.COMMA -> Operator.COMMA;
      case BracmatLexer.OR -> Operator.OR;
      case BracmatLexer.AND -> Operator.AND;
      case BracmatLexer.MATCH -> Operator.MATCH;
      case BracmatLexer.BLANK -> Operator.BLANK;
      case BracmatLexer.PLUS -> Operator.PLUS;
      case BracmatLexer.TIMES -> Operator.TIMES;
      case BracmatLexer.POWER -> Operator.POWER;
      case BracmatLexer.LOG -> Operator.LOG;
      case BracmatLexer.DERIVATIVE -> Operator.DERIVATIVE;
      case BracmatLexer.QUOTE -> Operator.QUOTE;
      case BracmatLexer.DOLLAR -> Operator.DOLLAR;
      case BracmatLexer.UNDERSCORE -> Operator.UNDERSCORE;
      default -> throw new IllegalArgumentException("no operator: " + token.getType());
    };
  }
}
