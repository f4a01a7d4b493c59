package org.bracmat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bracmat.host.Streams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class CheckCommandTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

  @Test
  void warningsLeaveTheStatusAlone() {
    assertThat(check("\"😀\" otu$a", "-")).isZero();
    assertThat(output.toString(UTF_8))
        .isEqualTo(
            "<stdin>:1:5: warning: the function `otu` is defined nowhere; did you mean `out`? [undefined-function]\n");
  }

  @Test
  void anErrorGivesStatus1() {
    assertThat(check("a;\n(b", "--json", "-")).isEqualTo(1);
    assertThat(JsonParser.parseString(output.toString(UTF_8)))
        .isEqualTo(
            JsonParser.parseString(
                """
                [{"path": "<stdin>", "line": 2, "column": 1, "endLine": 2, "endColumn": 2, "severity": "error",
                  "code": "unclosed-parenthesis", "message": "this `(` is never closed"}]
                """));
  }

  @Test
  void theFilesOfAFolderKnowEachOtherWhateverTheirEncoding() throws IOException {
    Files.writeString(folder.resolve("lib.bra"), "é=.!setting", StandardCharsets.UTF_16);
    Files.writeString(folder.resolve("main.bra"), "get$\"lib.bra\";1:?setting&é$");
    assertThat(check("", folder.toString())).isZero();
    assertThat(output.toString(UTF_8)).isEmpty();
  }

  @Test
  void codesCanBeDisabled() {
    assertThat(check("gone$", "--disable", "undefined-function,unused-local", "-")).isZero();
    assertThat(output.toString(UTF_8)).isEmpty();
    assertThat(check("", "--disable", "nonsense", "-")).isEqualTo(2);
    assertThat(errors.toString(UTF_8)).contains("nonsense is none of the codes");
  }

  @Test
  void aMissingFileGivesStatus2() {
    assertThat(check("", folder.resolve("gone.bra").toString())).isEqualTo(2);
    assertThat(errors.toString(UTF_8)).contains("gone.bra: no such file");
  }

  @Test
  void theExamplesHaveNoWarnings() {
    assertThat(check("", "../examples")).isZero();
    assertThat(output.toString(UTF_8)).doesNotContain(": warning: ");
  }

  private int check(String input, String... arguments) {
    Streams streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), output, errors);
    return new CommandLine(new CheckCommand(streams)).execute(arguments);
  }
}
