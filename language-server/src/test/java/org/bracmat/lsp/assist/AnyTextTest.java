package org.bracmat.lsp.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.bracmat.lsp.Fixture;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.docs.Markup;
import org.junit.jupiter.api.Test;

/** Whatever state the text is in, every place has an answer whose ranges lie in the text. */
class AnyTextTest {
  private static final String SIGNS = "()\"{};=.,|&: +*^'$_!?@%#/<>~[`-\\\na1😀";
  private static final String PROGRAM =
      """
      {A stack.}
      Stack=(items=) (t=) (new=.new$hash:?(its.t))
        (push=a b."Adds one."&!arg:(?a.~/#?b)&(its.t..insert)$(!a.2^10+x\\Dx)|`~);
      r=.whl'(@(!s:?l \\n [?p ?s)&put$('(a+$l),"f",NEW))&/('(x.$x))$new$(UFP,(=(s.x).sin$!x));
      """;

  @Test
  void randomEditsBreakNothing() {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      StringBuilder text = new StringBuilder(PROGRAM);
      for (int edit = 0; edit < round; edit++) {
        int at = random.nextInt(text.length());
        int sign = random.nextInt(SIGNS.length());
        text.replace(at, at + random.nextInt(3), SIGNS.substring(sign, sign + 1));
      }
      Program program = Fixture.of(text.toString()).program();
      for (int offset = 0; offset <= text.length(); offset += random.nextInt(12)) {
        askEverything(program, offset, Math.min(offset + random.nextInt(30), text.length()));
      }
    }
  }

  private static void askEverything(Program program, int offset, int end) {
    String text = program.main().source().text();
    Tooltip.at(program, offset)
        .ifPresent(
            tip -> {
              assertThat(offset).as(text).isBetween(tip.start(), tip.end());
              assertThat(tip.page().write(Markup.MARKDOWN)).isNotEmpty();
            });
    assertThat(Completion.at(program, offset, false).start()).as(text).isBetween(0, offset);
    Signatures.at(program, offset)
        .ifPresent(found -> assertThat(found.activeForm()).isBetween(0, found.forms().size() - 1));
    Explanation.of(program, offset, end)
        .ifPresent(tree -> assertThat(tree.end()).as(text).isBetween(tree.start(), text.length()));
  }
}
