package org.bracmat.compare;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.bracmat.session.ExitStatus;
import org.bracmat.testing.Run;

/**
 * Gives seeded random inputs to this interpreter and to the original, and demands the same output,
 * value and status. It is skipped unless {@code BRACMAT_REFERENCE} names the original's executable.
 */
final class Comparison {
  private static final int COUNT = Integer.getInteger("compare.count", 2000);
  private static final long SEED = Long.getLong("compare.seed", 1);
  private static final int SHOWN = Integer.getInteger("compare.shown", 10);
  private static final int SHOWN_LENGTH = 600;
  private static final int BATCH = 500;

  /** With more inputs than this left unjudged, agreement on the rest would mean too little. */
  private static final int MAX_PERCENT_UNJUDGED = 5;

  /** A function that shows the status and the value of its argument, and needs no variable. */
  private static final String SHOW =
      "(=.put$(!arg&((!arg|)&\" S \"|\" I \")|\" F \")&(.!arg):?arg&lst$(arg,RAW,LIN))";

  private record Finding(String input, String original, String ours) {
    @Override
    public String toString() {
      return "\n%s\n  original: %s\n  ours:     %s".formatted(input, cut(original), cut(ours));
    }

    private static String cut(String answer) {
      return answer.substring(0, Math.min(answer.length(), SHOWN_LENGTH)).strip();
    }
  }

  private final Generator generator;
  private final Original original;
  private final List<Finding> differences = new ArrayList<>();
  private final List<Finding> unanswered = new ArrayList<>();
  private int excused;

  private Comparison(Generator generator, Original original) {
    this.generator = generator;
    this.original = original;
  }

  /** Fails, showing the shortest inputs that differ, unless none does. */
  static void check(Generator generator, Path scratchFolder)
      throws IOException, InterruptedException {
    String reference = System.getenv("BRACMAT_REFERENCE");
    assumeTrue(reference != null && !reference.isEmpty(), "BRACMAT_REFERENCE is not set");
    var original = new Original(Path.of(reference).toAbsolutePath(), scratchFolder);
    var comparison = new Comparison(generator, original);
    var dice = new Dice(new Random(SEED));
    for (int done = 0; done < COUNT; done += BATCH) {
      comparison.compare(
          Stream.generate(() -> generator.next(dice))
              .limit(Math.min(BATCH, COUNT - done))
              .toList());
    }
    comparison.report();
  }

  private void compare(List<String> inputs) throws IOException, InterruptedException {
    List<Optional<String>> answers = original.run(inputs.stream().map(Comparison::shown).toList());
    for (int i = 0; i < inputs.size(); i++) {
      judge(inputs.get(i), answers.get(i));
    }
  }

  private void judge(String input, Optional<String> inBatch)
      throws IOException, InterruptedException {
    String ours;
    try {
      Run run = Run.of(shown(input) + "&");
      if (run.status() == ExitStatus.INTERRUPTED) {
        throw new IllegalStateException("it does not end");
      }
      ours = run.status() == 0 ? run.output() : run.output() + Original.ending(run.status());
    } catch (RuntimeException crash) {
      differences.add(new Finding(input, inBatch.orElse("no answer"), crash.toString()));
      return;
    }
    if (inBatch.equals(Optional.of(ours))) {
      return;
    }
    // An earlier input may have damaged the original's memory, so it gets a process of its own.
    Optional<String> alone =
        inBatch.isEmpty() ? inBatch : original.run(List.of(shown(input))).get(0);
    if (alone.equals(Optional.of(ours))) {
      return;
    }
    if (alone.isEmpty()) {
      unanswered.add(new Finding(input, "no answer", ours));
    } else if (generator.excuses(input, alone.get(), ours)) {
      excused++;
    } else {
      differences.add(new Finding(input, alone.get(), ours));
    }
  }

  private static String shown(String input) {
    return SHOW + "$(" + input + ")";
  }

  private void report() {
    String summary =
        "%s, seed %d: %d inputs, %d differ, %d meet a listed defect, %d crash or hang the original"
            .formatted(
                generator.getClass().getSimpleName(),
                SEED,
                COUNT,
                differences.size(),
                excused,
                unanswered.size());
    System.out.println(summary + shortest(unanswered));
    if (!differences.isEmpty()) {
      fail(summary + shortest(differences));
    }
    assertThat(100L * (excused + unanswered.size()))
        .as("inputs left unjudged: %s", summary)
        .isLessThanOrEqualTo((long) MAX_PERCENT_UNJUDGED * COUNT);
  }

  private static String shortest(List<Finding> findings) {
    return findings.stream()
        .distinct()
        .sorted(comparingInt(finding -> finding.input().length()))
        .limit(SHOWN)
        .map(Finding::toString)
        .collect(joining());
  }
}
