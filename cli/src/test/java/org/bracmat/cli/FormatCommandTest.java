package org.bracmat.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import org.bracmat.host.Streams;
import org.bracmat.syntax.Encoding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;

class FormatCommandTest {
  private static final String UNTIDY = "a = 1 ;\n";
  private static final String TIDY = "a=1;\n";

  @TempDir Path folder;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
  private String input = "";

  @Test
  void rewritesTheProgramsInAFolderAndNothingElse() throws IOException {
    Path program = file("inner/a.bra", UNTIDY);
    Path notes = file("notes.txt", UNTIDY);
    Path tidy = Files.setLastModifiedTime(file("b.bra", TIDY), FileTime.fromMillis(0));
    assertThat(fmt(folder)).isZero();
    assertThat(program).content(UTF_8).isEqualTo(TIDY);
    assertThat(notes).content(UTF_8).isEqualTo(UNTIDY);
    assertThat(Files.getLastModifiedTime(tidy).toMillis()).isZero();
    assertThat(program.getParent().toFile().list()).containsExactly("a.bra");
  }

  @Test
  void checkNamesWhatWouldChange() throws IOException {
    Path untidy = file("a.bra", UNTIDY);
    assertThat(fmt("--check", file("b.bra", TIDY))).isZero();
    assertThat(fmt("--check", folder)).isEqualTo(1);
    assertThat(output.toString(UTF_8)).isEqualTo(untidy + "\n");
    assertThat(untidy).content(UTF_8).isEqualTo(UNTIDY);
  }

  @Test
  void diffShowsWhatWouldChange() throws IOException {
    Path untidy = file("a.bra", "x;\na = 1");
    assertThat(fmt("--diff", untidy)).isZero();
    assertThat(output.toString(UTF_8))
        .isEqualTo(
            """
            --- FILE
            +++ FILE
            @@ -1,2 +1,2 @@
             x;
            -a = 1
            \\ No newline at end of file
            +a=1
            \\ No newline at end of file
            """
                .replace("FILE", untidy.toString()));
    assertThat(untidy).content(UTF_8).isEqualTo("x;\na = 1");
  }

  @Test
  void aDiffHasAHunkForEachStretchOfChanges() {
    input = "a; b;\n" + "c;\n".repeat(8) + "\n\n\nd;\n";
    assertThat(fmt("--diff", "-")).isZero();
    assertThat(output.toString(UTF_8).lines().filter(line -> !line.startsWith(" ")))
        .containsExactly(
            "--- <stdin>",
            "+++ <stdin>",
            "@@ -1,4 +1,5 @@",
            "-a; b;",
            "+a;",
            "+b;",
            "@@ -8,6 +9,4 @@",
            "-",
            "-");
  }

  @Test
  void standardInputGoesToStandardOutputChangedOrNot() {
    input = UNTIDY;
    assertThat(fmt("-")).isZero();
    input = TIDY;
    assertThat(fmt("-")).isZero();
    assertThat(output.toString(UTF_8)).isEqualTo(TIDY + TIDY);
  }

  @Test
  void theWidthCanBeChosen() {
    input = "abcdefghijkl ".repeat(5) + "z";
    assertThat(fmt("--check", "--wide", "-")).isZero();
    assertThat(fmt("--check", "--narrow", "-")).isEqualTo(1);
    assertThat(fmt("--wide", "--narrow", "-")).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource(Encoding.class)
  void keepsTheEncodingAndTheLineEnds(Encoding encoding) throws IOException {
    Path file = Files.write(folder.resolve("a.bra"), encoding.encode("é = \"è\" ; b;\r\n"));
    assertThat(fmt(file)).isZero();
    assertThat(file).hasBinaryContent(encoding.encode("é=è;\r\nb;\r\n"));
  }

  @Test
  void aFileThatBeliesItsByteOrderMarkIsLeftAlone() throws IOException {
    byte[] bytes = "\357\273\277a  \351".getBytes(ISO_8859_1);
    Path file = Files.write(folder.resolve("a.bra"), bytes);
    assertThat(fmt(file)).isEqualTo(2);
    assertThat(file).hasBinaryContent(bytes);
    assertThat(errors.toString(UTF_8)).contains("byte order mark");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    Path script = file("script", UNTIDY);
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-x--x"));
    Path link = Files.createSymbolicLink(folder.resolve("link.bra"), script);
    assertThat(fmt(link)).isZero();
    assertThat(link).isSymbolicLink();
    assertThat(script).content(UTF_8).isEqualTo(TIDY);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(script)))
        .isEqualTo("rwxr-x--x");
  }

  @Test
  void troubleIsReportedAndTheRestIsStillFormatted() throws IOException {
    Path broken = file("a.bra", UNTIDY + "b = (2 ;\n");
    assertThat(fmt(folder.resolve("missing.bra"), broken)).isEqualTo(2);
    assertThat(broken).content(UTF_8).isEqualTo(TIDY + "b = (2 ;\n");
    assertThat(errors.toString(UTF_8)).contains("missing.bra: no such file", "a.bra:2:5: error:");
  }

  private Path file(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private int fmt(Object... arguments) {
    var streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), output, errors);
    return new CommandLine(new FormatCommand(streams))
        .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
  }
}
