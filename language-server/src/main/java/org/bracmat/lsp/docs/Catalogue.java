package org.bracmat.lsp.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bracmat.lsp.docs.Entry.Kind;
import org.bracmat.syntax.Operator;

/** All that the language has in place when a program starts. It is immutable. */
public final class Catalogue {
  private static final List<String> FILES =
      List.of(
          "operators", "prefixes", "control", "text", "numbers", "io", "options", "objects", "ufp");
  private static final Catalogue STANDARD = new Catalogue(readChapters());

  private final List<Chapter> chapters;
  private final List<Entry> entries;
  private final Map<Kind, Map<String, Entry>> byKind = new EnumMap<>(Kind.class);

  private Catalogue(List<Chapter> chapters) {
    this.chapters = List.copyOf(chapters);
    this.entries = chapters.stream().flatMap(chapter -> chapter.entries().stream()).toList();
    for (Entry entry : entries) {
      Map<String, Entry> byName = byKind.computeIfAbsent(entry.kind(), k -> new LinkedHashMap<>());
      for (String name : entry.names()) {
        if (byName.put(name, entry) != null) {
          throw new IllegalStateException("two entries for " + name);
        }
      }
    }
  }

  public static Catalogue standard() {
    return STANDARD;
  }

  public List<Chapter> chapters() {
    return chapters;
  }

  public List<Entry> entries() {
    return entries;
  }

  /** Returns the entry of the first of these kinds that has the name. */
  public Optional<Entry> find(List<Kind> kinds, String name) {
    return kinds.stream().flatMap(kind -> find(kind, name).stream()).findFirst();
  }

  public Optional<Entry> find(Kind kind, String name) {
    return Optional.ofNullable(byName(kind).get(name));
  }

  /** Returns the built-in or predefined function of this name. */
  public Optional<Entry> function(String name) {
    return find(Kind.BUILT_IN, name).or(() -> find(Kind.PREDEFINED, name));
  }

  public Entry operator(Operator operator, boolean inPattern) {
    return find(inPattern ? Kind.PATTERN_OPERATOR : Kind.OPERATOR, nameOf(operator)).orElseThrow();
  }

  /** Returns all names of a kind, in the order of the catalogue. */
  public Set<String> names(Kind kind) {
    return Collections.unmodifiableSet(byName(kind).keySet());
  }

  /** Returns an operator's sign, or a word for the one that has none. */
  public static String nameOf(Operator operator) {
    return operator == Operator.BLANK ? "blank" : operator.symbol();
  }

  private Map<String, Entry> byName(Kind kind) {
    return byKind.getOrDefault(kind, Map.of());
  }

  private static List<Chapter> readChapters() {
    List<Chapter> chapters = new ArrayList<>();
    for (String file : FILES) {
      try (InputStream in = Catalogue.class.getResourceAsStream(file + ".txt")) {
        String text = new String(requireNonNull(in, file).readAllBytes(), UTF_8);
        chapters.addAll(CatalogueFormat.read(text));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return chapters;
  }
}
