package org.bracmat.compare;

import static java.util.stream.Collectors.joining;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The random choices from which texts are put together. */
record Draw(Random random) {
  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int chances) {
    return below(chances) == 0;
  }

  String of(String... choices) {
    return choices[below(choices.length)];
  }

  /** One of the words, which are separated by spaces. */
  String word(String words) {
    return of(words.split(" "));
  }

  /** From {@code least} to {@code most} parts. */
  String some(int least, int most, String separator, Supplier<String> part) {
    return Stream.generate(part).limit(least + below(most - least + 1)).collect(joining(separator));
  }

  /** An expression for the atom with these bytes, one to a char. */
  static String atom(String bytes) {
    var pieces = new StringBuilder("str$(\"");
    for (int i = 0; i < bytes.length(); i++) {
      char unit = bytes.charAt(i);
      if (unit < ' ' || unit > '~') {
        pieces.append("\" chr$").append((int) unit).append(" \"");
      } else {
        pieces.append(unit == '"' || unit == '\\' ? "\\" : "").append(unit);
      }
    }
    return pieces.append("\")").toString();
  }
}
