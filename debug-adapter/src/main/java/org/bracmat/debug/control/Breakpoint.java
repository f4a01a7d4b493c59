package org.bracmat.debug.control;

import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bracmat.debug.inspect.Console;
import org.bracmat.debug.inspect.Refusal;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.record.History;
import org.bracmat.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** What every breakpoint has, wherever it is: a condition, a hit count and a message to log. */
public final class Breakpoint {
  private static final Pattern HIT_COUNT =
      Pattern.compile("\\s*(==?|>=?|<=?|%|)\\s*(\\d{1,18})\\s*");
  private static final Pattern EXPRESSION = Pattern.compile("\\{([^{}]*)}");

  private final int id;
  private final @Nullable String condition;
  private final @Nullable LongPredicate wantedHits;
  private final @Nullable String message;
  private long hits;

  /** The recorded moments at which the hit count was right, for when they are visited again. */
  private final TreeSet<Long> rightHits = new TreeSet<>();

  /**
   * Blank texts count as none.
   *
   * @throws Refusal if the condition or the hit count cannot be read
   */
  public Breakpoint(
      int id, @Nullable String condition, @Nullable String hitCount, @Nullable String message) {
    this.id = id;
    this.condition = condition == null || condition.isBlank() ? null : condition;
    this.wantedHits = hitCount == null || hitCount.isBlank() ? null : readHitCount(hitCount);
    this.message = message == null || message.isBlank() ? null : message;
    if (this.condition != null && Console.read(this.condition).is(Operator.EQUALS)) {
      throw new Refusal("= defines, and always succeeds. Compare by a match, as in !n:5.");
    }
  }

  public int id() {
    return id;
  }

  /** Forgets its hits, for a new run. */
  void reset() {
    hits = 0;
    rightHits.clear();
  }

  boolean isLogPoint() {
    return message != null;
  }

  /** Whether the condition succeeds. A {@link Refusal} says that it has ended in an error. */
  boolean holds(Console console) {
    return condition == null || console.tryOut(Console.read(condition)).succeeded();
  }

  /** Counts a hit that happens for the first time, and tells whether it is one that is wanted. */
  boolean countHit(Event event, History history) {
    if (wantedHits == null) {
      return true;
    }
    rightHits.headSet(history.start()).clear();
    return wantedHits.test(++hits) && rightHits.add(event.moment());
  }

  /** Whether a hit was wanted when it happened. */
  boolean wasWanted(Event event) {
    return wantedHits == null || rightHits.contains(event.moment());
  }

  /** The message, with the value of each expression between braces in its place. */
  String message(Console console) {
    return EXPRESSION
        .matcher(String.valueOf(message))
        .replaceAll(found -> Matcher.quoteReplacement(valueOf(found.group(1), console)));
  }

  private static String valueOf(String expression, Console console) {
    try {
      return console.watch(expression).value();
    } catch (Refusal refusal) {
      return "<" + refusal.getMessage() + ">";
    }
  }

  private static LongPredicate readHitCount(String text) {
    Matcher parts = HIT_COUNT.matcher(text);
    long count = parts.matches() ? Long.parseLong(parts.group(2)) : -1;
    if (count < 0 || (count == 0 && parts.group(1).equals("%"))) {
      throw new Refusal("A hit count is a number, as in 5, >=5, <5 or %5.");
    }
    return switch (parts.group(1)) {
      case ">" -> hits -> hits > count;
      case ">=" -> hits -> hits >= count;
      case "<" -> hits -> hits < count;
      case "<=" -> hits -> hits <= count;
      case "%" -> hits -> hits % count == 0;
      default -> hits -> hits == count;
    };
  }
}
