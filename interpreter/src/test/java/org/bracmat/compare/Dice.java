package org.bracmat.compare;

import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** The random choices that generators make. */
record Dice(Random random) {
  /** One of the words, which blanks separate. In a word, {@code ·} stands for a blank. */
  String pick(String choices) {
    return oneOf(choices.split(" ", -1)).replace('·', ' ');
  }

  String oneOf(String... choices) {
    return choices[below(choices.length)];
  }

  boolean toss() {
    return random.nextBoolean();
  }

  /** True once in so many times. */
  boolean chance(int times) {
    return below(times) == 0;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** From {@code least} to {@code most} operands, with the operator between them. */
  String chain(String operator, int least, int most, Supplier<String> operand) {
    return chain(operator, least + below(most - least + 1), operand);
  }

  String chain(String operator, int count, Supplier<String> operand) {
    var chain = new StringJoiner(operator);
    for (int left = count; left > 0; left--) {
      chain.add(operand.get());
    }
    return chain.toString();
  }
}
