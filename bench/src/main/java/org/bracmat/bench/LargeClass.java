package org.bracmat.bench;

import java.util.Random;

/** Generates one class of about 1 MB and 24,000 lines, in the style of real programs. */
final class LargeClass {
  private static final int LINES = 24_000;

  /** Its places are the method's number, and those of two methods that it calls. */
  private static final String METHOD =
      """
        ( translateSentence#0
        =   words word remainingWords wordWeight total knownFeatures table describe
          .   "Weighs the words of a sentence, and hands what remains of it on to the next stage of the work."
            & !arg:(?words.?knownFeatures)
            & 0:?total
            & new$hash:?table
            & ( describe
              =   stem ending
                .   @(!arg:%?stem (ing|ed|"'s"|s):?ending)
                  & str$(!stem "-" !ending " weighs " !wordWeight)
              )
            &   whl
              ' ( !words:%?word ?words
                & (   !knownFeatures:? (!word.#?wordWeight) ?remainingWords
                    & !total+!wordWeight*!(its.scale):?total
                    & (table..insert)$(!word.describe$!word)
                  |   (its.translateSentence#1)$(!word.!remainingWords)
                    : (?wordWeight,?remainingWords)
                  | out$(str$("There is no weight for " !word))
                  )
                )
            & (its.translateSentence#2)$(!remainingWords.!knownFeatures)
            & (!total,map$((=.!arg*!total).1 2 3 5 8 13 21))
        )
      """;

  private LargeClass() {}

  static String text() {
    int methods = LINES / (int) METHOD.lines().count();
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("Translator=\n");
    for (int i = 0; i < methods; i++) {
      text.append(
          METHOD
              .replace("#0", String.valueOf(i))
              .replace("#1", String.valueOf(random.nextInt(methods)))
              .replace("#2", String.valueOf(random.nextInt(methods))));
    }
    return text.append("  (scale=1);\n").toString();
  }
}
