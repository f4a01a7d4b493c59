package org.bracmat.markup;

import org.bracmat.text.Utf8;
import org.jsoup.nodes.Entities;

/** The named references of HTML5. Only this class knows jsoup, so that XML never loads it. */
final class HtmlEntities {
  private HtmlEntities() {}

  /** The UTF-8 bytes that a name stands for; none if it is unknown. */
  static String bytes(String name) {
    return Utf8.encode(
        switch (name) {
          // Bracmat has kept the values of HTML 4 for these two.
          case "lang" -> Character.toString(0x2329);
          case "rang" -> Character.toString(0x232A);
          // Until something else has loaded its table, getByName drops a second code point.
          default -> Entities.isNamedEntity(name) ? Entities.getByName(name) : "";
        });
  }
}
