package org.bracmat.lsp.docs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads the catalogue's files, which look like this. Outside an example, a line that starts with
 * two blanks continues the one before.
 *
 * <pre>
 * # Title of a chapter
 * Its introduction.
 *
 * ## built-in asc
 * The summary.
 * Form: asc$atom
 * Fails: If the argument is no atom.
 * {?} asc$A
 * {!} 65
 * </pre>
 */
final class CatalogueFormat {
  private static final Pattern CHAPTER_START = Pattern.compile("^# ", Pattern.MULTILINE);
  private static final Pattern ENTRY_START = Pattern.compile("^## ", Pattern.MULTILINE);
  private static final Pattern BLANK = Pattern.compile(" ");
  private static final String EXAMPLE_START = "\n{?} ";
  private static final Set<String> FIELDS =
      Set.of("Also", "Title", "Form", "Result", "Fails", "Options", "Note");

  private CatalogueFormat() {}

  static List<Chapter> read(String file) {
    String text = file.replace("\r\n", "\n");
    return CHAPTER_START.splitAsStream(text).skip(1).map(CatalogueFormat::chapter).toList();
  }

  private static Chapter chapter(String text) {
    List<String> parts = ENTRY_START.splitAsStream(text).toList();
    List<String> head = unfoldedLines(parts.get(0));
    List<Entry> entries = parts.stream().skip(1).map(CatalogueFormat::entry).toList();
    return new Chapter(head.get(0), String.join(" ", head.subList(1, head.size())), entries);
  }

  private static Entry entry(String text) {
    int example = text.contains(EXAMPLE_START) ? text.indexOf(EXAMPLE_START) : text.length();
    List<String> lines = unfoldedLines(text.substring(0, example));
    Fields fields = new Fields(new HashMap<>());
    lines.stream().skip(1).forEach(fields::add);

    List<String> heading = words(lines.get(0));
    List<String> names = new ArrayList<>(List.of(heading.get(1)));
    names.addAll(words(fields.one("Also")));
    return new Entry(
        Entry.Kind.valueOf(heading.get(0).toUpperCase(Locale.ROOT).replace('-', '_')),
        List.copyOf(names),
        fields.one("Title"),
        fields.one(Fields.SUMMARY),
        fields.all("Form"),
        fields.one("Result"),
        fields.one("Fails"),
        words(fields.one("Options")),
        fields.one("Note"),
        text.substring(example).strip());
  }

  private static List<String> unfoldedLines(String text) {
    return text.strip().replace("\n  ", " ").lines().toList();
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(BLANK.split(text, -1));
  }

  private record Fields(Map<String, List<String>> values) {
    static final String SUMMARY = "";

    void add(String line) {
      int colon = line.indexOf(": ");
      boolean named = colon > 0 && FIELDS.contains(line.substring(0, colon));
      values
          .computeIfAbsent(named ? line.substring(0, colon) : SUMMARY, field -> new ArrayList<>())
          .add(named ? line.substring(colon + 2) : line);
    }

    List<String> all(String field) {
      return List.copyOf(values.getOrDefault(field, List.of()));
    }

    String one(String field) {
      List<String> all = all(field);
      if (all.size() > 1) {
        throw new IllegalArgumentException("an unknown or repeated field: " + all.get(1));
      }
      return String.join("", all);
    }
  }
}
