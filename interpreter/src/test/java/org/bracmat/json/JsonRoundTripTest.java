package org.bracmat.json;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bracmat.session.ArgumentsJob;
import org.bracmat.testing.Run;

class JsonRoundTripTest {
  /** One value, as a person or a program might write it, and as {@code jsn$} must. */
  record Json(String loose, String canonical) {}

  @Property(tries = 200, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void readingAndWritingKeepsTheValue(@ForAll("documents") Json document) {
    assertThat(rewritten(document.loose)).isEqualTo(document.canonical);
    assertThat(rewritten(document.canonical)).isEqualTo(document.canonical);
  }

  private static String rewritten(String json) {
    List<String> program = List.of("put$(jsn$(get$(,JSN)))&");
    return Run.in(Path.of(""), json, program, new ArgumentsJob()).output();
  }

  @Provide
  Arbitrary<Json> documents() {
    Arbitrary<Json> scalars =
        Arbitraries.oneOf(
            Arbitraries.of("true", "false", "null").map(word -> new Json(word, word)),
            numbers(),
            strings());
    return structures(
        Arbitraries.recursive(
            () -> scalars, smaller -> Arbitraries.oneOf(scalars, structures(smaller)), 0, 3));
  }

  private static Arbitrary<Json> structures(Arbitrary<Json> values) {
    Arbitrary<String> keys = Arbitraries.strings().withChars("abAB_ ").ofMaxLength(3);
    return Arbitraries.oneOf(
        values.list().ofMaxSize(4).map(JsonRoundTripTest::array),
        Arbitraries.maps(keys, values).ofMaxSize(20).map(JsonRoundTripTest::object));
  }

  private static Json array(List<Json> elements) {
    return new Json(
        elements.stream().map(Json::loose).collect(joining(" ,\n", "[ ", "\t]")),
        elements.stream().map(Json::canonical).collect(joining(",", "[", "]")));
  }

  private static Json object(Map<String, Json> members) {
    return new Json(
        members(members, value -> " " + value.loose + "\r\n"),
        members(new TreeMap<>(members), Json::canonical));
  }

  private static String members(Map<String, Json> members, Function<Json, String> spelling) {
    return members.entrySet().stream()
        .map(member -> '"' + member.getKey() + "\":" + spelling.apply(member.getValue()))
        .collect(joining(",", "{", "}"));
  }

  private static Arbitrary<Json> numbers() {
    return Combinators.combine(Arbitraries.longs(), Arbitraries.integers().between(-30, 30))
        .as(BigDecimal::valueOf)
        .map(number -> new Json(number.toString(), number.stripTrailingZeros().toPlainString()));
  }

  /** Loosely written, every UTF-16 unit is an escape. No atom can hold the character 0. */
  private static Arbitrary<Json> strings() {
    Arbitrary<Integer> characters =
        Arbitraries.oneOf(
            Arbitraries.integers().between(1, 0xFF),
            Arbitraries.integers().between(0xE000, Character.MAX_CODE_POINT));
    return characters
        .map(Character::toString)
        .list()
        .ofMaxSize(6)
        .map(
            text ->
                new Json(
                    quoted(text, JsonRoundTripTest::escaped),
                    quoted(text, JsonRoundTripTest::shortest)));
  }

  private static String quoted(List<String> characters, Function<String, String> spelling) {
    return characters.stream().map(spelling).collect(joining("", "\"", "\""));
  }

  private static String escaped(String character) {
    return character.chars().mapToObj("\\u%04X"::formatted).collect(joining());
  }

  private static String shortest(String character) {
    int known = "\"\\\b\f\n\r\t".indexOf(character);
    if (known >= 0) {
      return "\\" + "\"\\bfnrt".charAt(known);
    }
    return character.charAt(0) < ' ' ? escaped(character) : character;
  }
}
