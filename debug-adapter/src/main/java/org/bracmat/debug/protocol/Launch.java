package org.bracmat.debug.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bracmat.builtin.io.Arguments;
import org.bracmat.debug.control.Debugger;
import org.bracmat.debug.inspect.Refusal;
import org.bracmat.debug.record.Recorder;
import org.bracmat.session.ArgumentsJob;
import org.bracmat.session.FileJob;
import org.bracmat.session.Job;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * What the launch attributes ask for. Every method throws a {@link Refusal} if they make no sense.
 *
 * @param words the expressions, if there is no program, and then the arguments
 * @param settings null to run without a debugger
 */
record Launch(
    Path folder,
    @Nullable Path program,
    List<String> words,
    @Nullable Path input,
    Debugger.@Nullable Settings settings) {

  static Launch of(Map<String, ?> attributes) {
    String cwd = attribute(attributes, "cwd", String.class, "", "a path");
    String program = attribute(attributes, "program", String.class, "", "a path");
    String input = attribute(attributes, "stdin", String.class, "", "a path");
    var words = new ArrayList<>(strings(attributes, "expressions"));
    if (program.isEmpty() == words.isEmpty()) {
      throw new Refusal("Give either \"program\" or \"expressions\" in the launch configuration.");
    }
    words.addAll(strings(attributes, "args"));
    Path base = Coordinates.path(cwd).toAbsolutePath();
    if (!Files.isDirectory(base)) {
      throw new Refusal("The working folder " + base + " does not exist.");
    }
    Path file = program.isEmpty() ? null : readable(base.resolve(Coordinates.path(program)));
    Path folder =
        cwd.isEmpty() && file != null && file.getParent() != null ? file.getParent() : base;
    return new Launch(
        folder,
        file,
        words,
        input.isEmpty() ? null : readable(folder.resolve(Coordinates.path(input))),
        flag(attributes, "noDebug", false) ? null : settings(attributes));
  }

  /** The command line, with the program's name already taken off it. */
  Arguments arguments() {
    var all = new ArrayList<>(words);
    if (program != null) {
      all.add(0, program.toString());
    }
    var arguments = new Arguments("bracmat", all.stream().map(Utf8::encode).toList());
    if (program != null) {
      arguments.take();
    }
    return arguments;
  }

  Job job() {
    try {
      return program == null
          ? new ArgumentsJob()
          : new FileJob(Utf8.encode(program.toString()), Files.readAllBytes(program));
    } catch (IOException e) {
      throw new Refusal("Cannot read " + program + ".");
    }
  }

  /** Null if input is to be typed. */
  @Nullable InputStream openInput() {
    try {
      return input == null ? null : Files.newInputStream(input);
    } catch (IOException e) {
      throw new Refusal("Cannot read " + input + ".");
    }
  }

  private static Debugger.Settings settings(Map<String, ?> attributes) {
    double history =
        attribute(attributes, "history", Number.class, Recorder.USUAL_CAPACITY, "a number")
            .doubleValue();
    if (history < 0) {
      throw new Refusal("\"history\" cannot be negative.");
    }
    return new Debugger.Settings(
        (int) history,
        flag(attributes, "justMyCode", true),
        flag(attributes, "stopOnEntry", false));
  }

  private static Path readable(Path file) {
    if (Files.isDirectory(file) || !Files.isReadable(file)) {
      String problem =
          Files.isDirectory(file)
              ? "it is a folder"
              : Files.exists(file) ? "permission denied" : "no such file";
      throw new Refusal("Cannot read " + file + ": " + problem + ".");
    }
    return file;
  }

  private static boolean flag(Map<String, ?> attributes, String name, boolean usual) {
    return attribute(attributes, name, Boolean.class, usual, "true or false");
  }

  private static List<String> strings(Map<String, ?> attributes, String name) {
    List<?> values = attribute(attributes, name, List.class, List.of(), "a list of strings");
    if (!values.stream().allMatch(String.class::isInstance)) {
      throw new Refusal("\"" + name + "\" must be a list of strings.");
    }
    return values.stream().map(String.class::cast).toList();
  }

  private static <T> T attribute(
      Map<String, ?> attributes, String name, Class<T> type, T usual, String wanted) {
    Object value = attributes.get(name);
    if (value != null && !type.isInstance(value)) {
      throw new Refusal("\"" + name + "\" must be " + wanted + ".");
    }
    return value == null ? usual : type.cast(value);
  }
}
