package org.bracmat.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bracmat.debug.testing.Client;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an editor that talks to an adapter of its own, and a folder. */
abstract class WithEditor {
  static final String FRUIT =
      """
      fig lime plum lime:?fruit;
      !fruit:? %@?pick ? !pick ?;
      out$!pick;
      """;

  @TempDir Path folder;
  final Client editor = Client.inProcess();
  Path program;

  @BeforeEach
  void initialize() {
    editor.initialize();
  }

  @AfterEach
  void leave() {
    editor.close();
  }

  Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Launches a program, which waits for {@link Client#begin}. */
  void launch(String text, Object... attributes) {
    program = write("main.bra", text);
    var all = new ArrayList<>(List.of(attributes));
    all.addAll(List.of("program", program));
    editor.ask("launch", all.toArray());
  }

  /** Runs a program up to the first of these breakpoints. */
  void runTo(String text, Object... breakpoints) {
    launch(text);
    editor.breakAt(program, breakpoints);
    assertThat(editor.begin()).as("stopped").isTrue();
  }

  void stopOnEntry(String text) {
    launch(text, "stopOnEntry", true);
    assertThat(editor.begin()).as("stopped").isTrue();
  }

  void move(String command, int times) {
    for (int i = 0; i < times; i++) {
      assertThat(editor.move(command)).as("stopped").isTrue();
    }
  }

  /** Steps in until the top frame has this name. */
  void stepInTo(String name) {
    while (!editor.top().text("name").equals(name)) {
      assertThat(editor.move("stepIn")).as("found " + name).isTrue();
    }
  }
}
