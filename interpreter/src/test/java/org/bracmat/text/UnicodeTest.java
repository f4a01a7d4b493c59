package org.bracmat.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.lang.UCharacter;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnicodeTest {
  @Test
  void everyCharacterIsAsInUnicode17() {
    assertThat(UCharacter.getUnicodeVersion().getMajor()).isEqualTo(17);
    IntStream wrong =
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
            .filter(
                c ->
                    !Unicode.category(c).equals(UnicodeChangesGenerator.category(c))
                        || Unicode.toUpper(c) != UCharacter.toUpperCase(c)
                        || Unicode.toLower(c) != UCharacter.toLowerCase(c));
    assertThat(wrong.limit(10).mapToObj(Integer::toHexString)).isEmpty();
  }

  @Test
  void valuesBeyondUnicodeAreUnassignedAndHaveNoCase() {
    assertThat(Unicode.category(Integer.MAX_VALUE)).isEqualTo("Cn");
    assertThat(Unicode.toUpper(Integer.MAX_VALUE)).isEqualTo(Integer.MAX_VALUE);
    assertThat(Unicode.toLower(0x110000)).isEqualTo(0x110000);
  }
}
