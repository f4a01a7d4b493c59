package org.bracmat.json;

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

/** What no recorded case can show: limits, messages, and the original's defects put right. */
class JsonTest {
  @TempDir Path folder;

  private Run rewritten(String json) throws IOException {
    Files.writeString(folder.resolve("d.json"), json);
    return rewritten();
  }

  private Run rewritten() {
    return Run.in(folder, "(get$(\"d.json\",JSN):?tree&put$(jsn$!tree)|put$refused)&");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileWithAByteOrderMarkReadsAsTheCleanOne(String charset) throws IOException {
    Files.writeString(folder.resolve("d.json"), "\uFEFF{\"é\":[\"😀\"]}", Charset.forName(charset));
    assertThat(rewritten().output()).isEqualTo("{\"é\":[\"😀\"]}");
  }

  @Test
  void nestingIsReadUpToTheLimitAndRefusedPastIt() throws IOException {
    String deepest = "[{\"a\":".repeat(50_000) + "1" + "}]".repeat(50_000);
    assertThat(rewritten(deepest).output()).isEqualTo(deepest);
    Run refused = rewritten("[" + deepest + "]");
    assertThat(refused.output()).isEqualTo("refused");
    assertThat(refused.errors()).contains("nested at most 100000 deep");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e100001", "1e999999999", "1e-99999999999999999999"})
  void anAbsurdExponentIsRefusedEvenInAnAtom(String number) {
    Run run = Run.of("get$(\"[" + number + "]\",MEM,JSN)|put$refused&");
    assertThat(run.output()).isEqualTo("refused");
    assertThat(run.errors()).contains("an exponent may be at most 100000");
  }

  @Test
  void theLargestExponentIsReadAndZeroTakesAny() throws IOException {
    assertThat(rewritten("[1e100000,0e999999999]").output())
        .isEqualTo("[1" + "0".repeat(100_000) + ",0]");
  }

  @Test
  void aFaultInAFileIsReportedWithItsPlace() throws IOException {
    assertThat(rewritten("{\"é\":1,\n \"ü\" 2}").errors())
        .isEqualTo("d.json:2:6: JSON: expected :\n");
  }

  @Test
  void aFaultInAnAtomIsNotReported() {
    assertThat(Run.of("get$(\"[1,]\",MEM,JSN)|put$refused&")).isEqualTo(new Run("refused", "", 0));
  }

  @Test
  void aDamagedObjectIsRefusedHoweverManyMembersItHas() throws IOException {
    assertThat(rewritten("{\"a\":1,\"b\":2,\"c\":3").output()).isEqualTo("refused");
  }

  @Test
  void mergedMembersAreWrittenAsOftenAsTheyWereRead() throws IOException {
    String json = "{\"a\":1,\"a\":1,\"b\":2,\"b\":2,\"b\":2}";
    assertThat(rewritten(json).output()).isEqualTo(json);
  }

  @Test
  void aLoneSurrogateTakesThreeBytesAndLeavesTheNextEscapeAlone() throws IOException {
    Files.writeString(folder.resolve("d.json"), "[\"\\ud83d\\u0041\"]");
    Run run =
        Run.in(
            folder, "get$(\"d.json\",JSN):(,(.?s))&str$(chr$237 chr$160 chr$189 A):!s&put$same&");
    assertThat(run.output()).isEqualTo("same");
  }
}
