package org.bracmat.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps the fuzz targets working, by a short seeded run on the words of their dictionaries. */
class FuzzTargetsTest {
  private static final int INPUTS = 2000;
  private static final int MOST_WORDS = 12;
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:x(..)|(.))");

  private interface Target {
    void run(byte[] input) throws Exception;
  }

  @Test
  void program() throws IOException {
    runOnWords("Program", ProgramFuzzer::fuzzerTestOneInput);
  }

  @Test
  void markup() throws IOException {
    runOnWords("Markup", MarkupFuzzer::fuzzerTestOneInput);
  }

  @Test
  void json() throws IOException {
    runOnWords("Json", JsonFuzzer::fuzzerTestOneInput);
  }

  private static void runOnWords(String name, Target target) throws IOException {
    List<String> words = dictionary(name);
    var random = new Random(1);
    for (int i = 0; i < INPUTS; i++) {
      var input = new StringBuilder();
      random
          .ints(random.nextInt(MOST_WORDS), 0, words.size())
          .forEach(w -> input.append(words.get(w)));
      assertThatCode(() -> target.run(input.toString().getBytes(ISO_8859_1)))
          .as("%s", input)
          .doesNotThrowAnyException();
    }
  }

  private static List<String> dictionary(String name) throws IOException {
    try (InputStream in = FuzzTargetsTest.class.getResourceAsStream("/fuzz/" + name + ".dict")) {
      return new String(in.readAllBytes(), ISO_8859_1).lines().map(FuzzTargetsTest::word).toList();
    }
  }

  private static String word(String line) {
    return ESCAPE
        .matcher(line.substring(1, line.length() - 1))
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group(2)
                        : Character.toString(Integer.parseInt(escape.group(1), 16))));
  }
}
