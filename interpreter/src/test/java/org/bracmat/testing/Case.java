package org.bracmat.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A conformance case. The format is described in {@code cases/README.md}. */
public record Case(String file, String name, Map<String, String> sections) {
  private static final String PROGRAM = "program";
  private static final String NO_NEWLINE = "\n\\ no newline\n";
  private static final Pattern SECTION =
      Pattern.compile("--- (args|stdin|stdout|exit|file \\S+)\n");

  /**
   * The cases of all files. The system property {@code cases} narrows them down to those whose
   * {@code FILE: NAME} holds a match of that regular expression.
   */
  public static List<Case> selected() {
    Pattern wanted = Pattern.compile(System.getProperty("cases", ""));
    return all().stream().filter(c -> wanted.matcher(c.toString()).find()).toList();
  }

  public static List<Case> all() {
    try {
      URI readme = Case.class.getResource("/cases/README.md").toURI();
      if (!readme.getScheme().equals("jar")) {
        return inFolder(Path.of(readme).getParent());
      }
      try (FileSystem jar = FileSystems.newFileSystem(readme, Map.of())) {
        return inFolder(jar.getPath("/cases"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  public static List<Case> parse(String file, String text) {
    var cases = new ArrayList<Case>();
    Map<String, String> sections = new LinkedHashMap<>();
    String section = PROGRAM;
    for (String line : text.split("(?<=\n)", 0)) {
      Matcher header = SECTION.matcher(line);
      if (line.startsWith("=== ")) {
        sections = new LinkedHashMap<>();
        section = PROGRAM;
        cases.add(new Case(file, line.substring(4).strip(), sections));
      } else if (header.matches()) {
        section = header.group(1);
        sections.put(section, "");
      } else {
        sections.merge(section, line, String::concat);
      }
    }
    return cases;
  }

  public String program() {
    return text(PROGRAM);
  }

  public List<String> arguments() {
    return sections.containsKey("args")
        ? text("args").lines().toList()
        : List.of("get$\"case.bra\"");
  }

  public String input() {
    return text("stdin");
  }

  public String output() {
    return text("stdout");
  }

  public OptionalInt status() {
    return sections.containsKey("exit")
        ? OptionalInt.of(Integer.parseInt(text("exit").strip()))
        : OptionalInt.empty();
  }

  /** The files that the case finds in its folder, the program among them. */
  public Map<String, String> files() {
    var files = new LinkedHashMap<String, String>();
    files.put("case.bra", program());
    for (String section : sections.keySet()) {
      if (section.startsWith("file ")) {
        files.put(section.substring("file ".length()), text(section));
      }
    }
    return files;
  }

  /** Lays the files in an empty folder. */
  public void layOut(Path folder) throws IOException {
    for (Map.Entry<String, String> file : files().entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue(), UTF_8);
    }
  }

  @Override
  public String toString() {
    return file + ": " + name;
  }

  private String text(String section) {
    String body = sections.getOrDefault(section, "");
    return body.endsWith(NO_NEWLINE)
        ? body.substring(0, body.length() - NO_NEWLINE.length())
        : body;
  }

  private static List<Case> inFolder(Path folder) throws IOException {
    var cases = new ArrayList<Case>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString();
        if (name.endsWith(".cases")) {
          cases.addAll(parse(name.replace(".cases", ""), Files.readString(file, UTF_8)));
        }
      }
    }
    return cases;
  }
}
