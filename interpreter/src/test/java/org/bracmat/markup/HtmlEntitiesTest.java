package org.bracmat.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Parser;
import org.bracmat.api.Interpreter;
import org.bracmat.syntax.Source;
import org.jsoup.nodes.Entities;
import org.junit.jupiter.api.Test;

/** Each test has a class loader of its own, as what is loaded, and when, is the point. */
class HtmlEntitiesTest {
  @Test
  void theFirstReferenceOfARunKeepsItsSecondCodePoint() throws Exception {
    assertThat(evaluateWith("get$(\"&fjlig;\",MEM,ML HT)", Entities.class)).isEqualTo("fj");
  }

  @Test
  void markupWithoutNamedHtmlReferencesNeedsNeitherJsoupNorAsm() throws Exception {
    assertThat(evaluateWith("toML$(nestML$(get$(\"&amp;&#65;\",MEM,ML HT)))")).contains("&amp;A");
  }

  private static String evaluateWith(String code, Class<?>... libraries) throws Exception {
    URL[] path =
        Stream.concat(
                Stream.of(Interpreter.class, Source.class, Parser.class), Stream.of(libraries))
            .map(member -> member.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (var loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Object builder =
          loader.loadClass(Interpreter.class.getName()).getMethod("builder").invoke(null);
      try (var bracmat = (AutoCloseable) builder.getClass().getMethod("build").invoke(builder)) {
        return bracmat
            .getClass()
            .getMethod("evaluate", String.class)
            .invoke(bracmat, code)
            .toString();
      }
    }
  }
}
