package org.bracmat.lsp.docs;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bracmat.builtin.io.Arguments;
import org.bracmat.host.Streams;
import org.bracmat.host.SystemHost;
import org.bracmat.lsp.docs.Entry.Kind;
import org.bracmat.read.ProgramReader;
import org.bracmat.runtime.Library;
import org.bracmat.session.Session;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * The catalogue has exactly the names that the interpreter has. The interpreter resolves names by
 * switches, which cannot be listed, so it is asked about every word that its source spells out.
 */
class CoverageTest {
  private static final Catalogue CATALOGUE = Catalogue.standard();
  private static final Pattern QUOTED_WORD = Pattern.compile("\"([A-Za-z0-9?]+)\"");
  private static final Set<String> WORDS = new HashSet<>();

  /** It may use the network so that {@code wgt} exists. Nothing calls that. */
  private final Session session =
      new Session(
          new SystemHost(Path.of(""), Streams.none(), /* network= */ true),
          new Arguments("bracmat", List.of()));

  private final Library library = session.library();

  @BeforeAll
  static void collectWords() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("../interpreter/src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        QUOTED_WORD.matcher(Files.readString(file)).results().forEach(w -> WORDS.add(w.group(1)));
      }
    }
  }

  @Test
  void builtInFunctions() {
    assertCovered(Kind.BUILT_IN, session::isBuiltIn);
  }

  @Test
  void predefinedFunctionsAndVariables() {
    Set<String> names = wordsThat(word -> library.fallback(word) != null);
    names.addAll(library.predefinedNames());
    names.removeAll(CATALOGUE.names(Kind.VARIABLE));
    assertThat(CATALOGUE.names(Kind.PREDEFINED)).hasSameElementsAs(names);
  }

  @Test
  void classes() {
    assertCovered(Kind.CLASS, word -> library.constructor(word) != null);
  }

  @Test
  void methods() {
    assertCovered(Kind.HASH_METHOD, word -> hasMethod("new$hash", word));
    assertCovered(Kind.UFP_METHOD, word -> hasMethod("new$(UFP,(=.1))", word));
  }

  @Test
  void functionsInUfpCode() {
    List<String> arguments = List.of("1", "(1,1)", "m", "(m,0)", "(fresh,1)");
    Set<String> calledWithQuote = Set.of("whl", "eval");
    assertCovered(
        Kind.UFP_FUNCTION,
        word ->
            calledWithQuote.contains(word)
                || arguments.stream()
                    .anyMatch(a -> succeeds("new$(UFP,(=.tbl$(m,2)&\"" + word + "\"$" + a + "))")));
  }

  @Test
  void optionWords() throws ClassNotFoundException {
    Object[] options = Class.forName("org.bracmat.builtin.io.Option").getEnumConstants();
    assertThat(CATALOGUE.names(Kind.OPTION))
        .containsAll(Stream.of(options).map(Object::toString).toList());
  }

  @Test
  void operators() {
    List<String> names = Stream.of(Operator.values()).map(Catalogue::nameOf).toList();
    assertThat(CATALOGUE.names(Kind.OPERATOR)).containsExactlyElementsOf(names);
    assertThat(CATALOGUE.names(Kind.PATTERN_OPERATOR)).containsExactlyElementsOf(names);
  }

  @Test
  void prefixes() {
    assertThat(CATALOGUE.names(Kind.PREFIX))
        .containsAll(
            IntStream.range(0, 128)
                .filter(sign -> Prefixes.of((char) sign) != 0)
                .mapToObj(Character::toString)
                .toList());
  }

  private static void assertCovered(Kind kind, Predicate<String> interpreterHas) {
    assertThat(CATALOGUE.names(kind)).hasSameElementsAs(wordsThat(interpreterHas));
  }

  private static Set<String> wordsThat(Predicate<String> test) {
    return WORDS.stream().filter(test).collect(toCollection(HashSet::new));
  }

  private boolean hasMethod(String construction, String name) {
    Set<Object> undefined = new HashSet<>();
    session.machine().onUndefinedCall(undefined::add);
    assertThat(succeeds(construction + ":?object&((object..\"" + name + "\")$|)")).isTrue();
    return undefined.isEmpty();
  }

  private boolean succeeds(String expression) {
    return session.machine().evaluate(ProgramReader.expression(expression)).succeeded();
  }
}
