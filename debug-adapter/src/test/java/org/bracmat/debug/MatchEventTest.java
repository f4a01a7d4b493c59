package org.bracmat.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bracmat.debug.testing.Json;
import org.junit.jupiter.api.Test;

class MatchEventTest extends WithEditor {
  @Test
  void describesTheMatchAtEachStop() {
    runTo(FRUIT, 2);
    assertThat(editor.match().has("id")).isFalse();
    stepInTo("fail !pick with \"plum\"");
    Json match = editor.match();
    assertThat(match.texts("subject.pieces")).containsExactly("fig", "lime", "plum", "lime");
    assertThat(claim(match.get("offered"))).isEqualTo("!pick 2-3 plum");
    assertThat(match.list("taken"))
        .extracting(this::claim)
        .containsExactly("? 0-0 ", "%@?pick 0-1 fig", "? 1-2 lime");
    assertThat(match.texts("bindings", "value")).containsExactly("fig");
    assertThat(match.text("reason")).isEqualTo("!pick wants \"fig\", got \"plum\" at position 2");
    Json part = match.get("parts." + match.number("current.part"));
    assertThat(part.number("attempts")).isEqualTo(4);
    assertThat(part.number("range.column")).isEqualTo(20);
  }

  @Test
  void theTimelineTakesTheDebuggerBackAndForth() {
    runTo(FRUIT, 2);
    move("stepIn", 1);
    move("stepOut", 1);
    List<Json> attempts =
        editor.ask("bracmat/attempts", "first", 0, "count", 1000).list("attempts");
    assertThat(attempts).hasSize(editor.match().number("timeline.length"));
    for (Json attempt : List.of(attempts.get(7), attempts.get(60), attempts.get(0))) {
      editor.ask("bracmat/goTo", "moment", attempt.number("moment"));
      editor.awaitStop();
      assertThat(editor.order()).endsWith("bracmat/goTo", "continued", "stopped", "bracmat/match");
      assertThat(editor.stop().text("reason")).isEqualTo("goto");
      assertThat(editor.match().get("current")).isEqualTo(attempt);
      assertThat(editor.match().number("timeline.length")).isEqualTo(attempts.size());
    }
    assertThat(editor.scope("Globals")).doesNotContainKey("pick");
    assertThat(editor.refusal("bracmat/goTo", "moment", 1_000_000)).contains("not on record");
  }

  @Test
  void followsADescentIntoTheSubjectAndAFoundPattern() {
    stopOnEntry("p=\"é\" ?z;(k.x+y \"é\" w):(?.? !p);");
    stepInTo("match ?z with \"w\"");
    Json match = editor.match();
    assertThat(match.texts("subject.within")).containsExactly("k.x+y é w");
    assertThat(match.texts("subject.pieces")).containsExactly("x+y", "é", "w");
    assertThat(match.texts("patterns", "via")).containsExactly(null, "!p");
    assertThat(claim(match.get("offered"))).isEqualTo("?z 2-3 w");
    assertThat(match.has("taken.0.from")).isFalse();
  }

  @Test
  void aStringHasAPieceForEachByte() {
    stopOnEntry("@(\"aé<\":? x)");
    move("stepIn", 1);
    move("stepOut", 1);
    assertThat(editor.match().text("kind")).isEqualTo("string");
    assertThat(editor.match().texts("subject.pieces")).containsExactly("a", "é", "", "<");
    assertThat(editor.match().text("furthest.reason")).startsWith("x wants \"x\"");
  }

  @Test
  void staysSmallWithALargeSubjectAndManyAttempts() {
    runTo("0:?n&:?l&whl'(1+!n:~>100000:?n&!n !l:?l);\n!l:?a 7\n?b;", 3);
    Json match = editor.match();
    assertThat(match.toString().length()).isLessThan(40_000);
    assertThat(match.number("subject.length")).isEqualTo(100_000);
    assertThat(match.number("offered.from")).isEqualTo(99_994);
    assertThat(match.texts("subject.pieces").get(99_994 - match.number("subject.first")))
        .isEqualTo("6");
    assertThat(match.text("timeline.complete")).isEqualTo("false");
    assertThat(match.number("timeline.length")).isGreaterThan(100_000);
    assertThat(editor.ask("bracmat/pieces", "first", 1, "count", 2).texts("pieces"))
        .containsExactly("99999", "99998");
    assertThat(editor.scope("Match").get("attempts")).startsWith("more than");
  }

  private String claim(Json claim) {
    Json part = editor.match().get("parts." + claim.number("part"));
    String text = editor.match().text("patterns." + part.number("pattern") + ".text");
    return "%s %d-%d %s"
        .formatted(
            text.substring(part.number("start"), part.number("end")),
            claim.number("from"),
            claim.number("to"),
            claim.text("text"));
  }
}
