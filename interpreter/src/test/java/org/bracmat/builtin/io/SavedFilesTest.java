package org.bracmat.builtin.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bracmat.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people and their editors save them. */
class SavedFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkChangesNothing(String encoding) throws IOException {
    save("program", "\uFEFF#!/usr/bin/env bracmat\r\nx=é\r\n😀;\r\nout$!x;\r\n", encoding);
    save("markup", "\uFEFF<a>é😀</a>", encoding);
    save("json", "\uFEFF[\"é😀\"]", encoding);
    assertThat(Run.in(folder, "get$program", "out$(get$(markup,ML))", "out$(get$(json,JSN))"))
        .isEqualTo(new Run("é 😀\n(a.) é😀 (.a.)\n,(.é😀)\n", "", 0));
  }

  @Test
  void latin1AndMarksInPlainDataStayBytes() throws IOException {
    save("program", "out$(asc$é);", ISO_8859_1.name());
    save("data", "\uFEFFa", "UTF-8");
    assertThat(Run.in(folder, "get$program", "out$(map$(asc.get$(data,VAP)));").output())
        .isEqualTo("233\n239 187 191 97\n");
  }

  @Test
  void aProgramMayStartWithANumberTestOnAVariable() throws IOException {
    save("program", "#!x:?y", "UTF-8");
    assertThat(Run.in(folder, "x=a", "get$program", "out$!y").output()).isEqualTo("#a\n");
  }

  @Test
  void aFileNameIsAnyBytes() {
    Run run =
        Run.in(
            folder,
            "str$(é chr$233 \" %#?\"):?name",
            "put$(inside,!name,NEW)",
            "out$(get$(!name,STR))",
            "sys$(str$(\"cat '\" !name \"'\"))",
            "out$(rmv$!name)");
    assertThat(run).isEqualTo(new Run("inside\ninside0\n", "", 0));
  }

  private void save(String name, String text, String encoding) throws IOException {
    Files.writeString(folder.resolve(name), text, Charset.forName(encoding));
  }
}
