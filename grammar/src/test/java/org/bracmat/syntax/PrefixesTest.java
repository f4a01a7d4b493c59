package org.bracmat.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class PrefixesTest {
  @Test
  void prefixesAreSpelledInOneOrder() {
    assertThat(Prefixes.spell(Prefixes.ofRun("-!?@%><#/~[`"))).isEqualTo("`[~/#<>%@?!-");
  }

  @Test
  void notAndMinusCancelInPairsAndLookupCountsToTwo() {
    assertThat(Prefixes.spell(Prefixes.ofRun("~-!~?!-!?"))).isEqualTo("?!!");
  }

  @Test
  void onlyANotWithNothingToNegateInverts() {
    assertThat(Prefixes.ofRun("~[") & Prefixes.INVERTED).isNotZero();
    assertThat(Prefixes.ofRun("~#") & Prefixes.INVERTED).isZero();
    assertThat(Prefixes.ofRun("~-") & Prefixes.INVERTED).isZero();
  }

  @Property(seed = "1", tries = 200)
  void aSpelledRunReadsBack(
      @ForAll @Chars({'`', '[', '~', '/', '#', '<', '>', '%', '@', '?', '!', '-'}) String run) {
    int prefixes = Prefixes.ofRun(run);
    assertThat(Prefixes.ofRun(Prefixes.spell(prefixes))).isEqualTo(prefixes);
  }
}
