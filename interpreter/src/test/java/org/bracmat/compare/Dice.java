package org.bracmat.compare;

import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** The random choices that generators make. */
record Dice(Random random) {
  /** One of the words, which blanks separate. In a word, {@code ·} stands for a blank. */
  String pick(String choices) {
    String[] words = choices.split(" ", -1);
    return words[random.nextInt(words.length)].replace('·', ' ');
  }

  /** True once in so many times. */
  boolean chance(int times) {
    return random.nextInt(times) == 0;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** From {@code least} to {@code most} operands, with the operator between them. */
  String chain(String operator, int least, int most, Supplier<String> operand) {
    var chain = new StringJoiner(operator);
    for (int left = least + below(most - least + 1); left > 0; left--) {
      chain.add(operand.get());
    }
    return chain.toString();
  }
}
