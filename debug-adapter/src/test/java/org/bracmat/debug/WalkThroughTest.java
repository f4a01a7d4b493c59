package org.bracmat.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.bracmat.testing.Run;
import org.junit.jupiter.api.Test;

/** Does what docs/debugging.md tells its reader to do, and must see what it shows. */
class WalkThroughTest extends WithEditor {
  @Test
  void findsTheBug() throws IOException {
    List<String> blocks =
        Pattern.compile("(?s)```\\w+\n(.*?) *```")
            .matcher(Files.readString(Path.of("../docs/debugging.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    String shop = blocks.get(0);
    runTo(shop, 3);
    assertThat(editor.scope("Locals")).containsEntry("arg", "lime");

    move("next", 1);
    assertThat(editor.code()).isEqualTo("\"no such fruit\"");
    assertThat(editor.scope("Why it failed")).containsEntry("reason", blocks.get(1).strip());

    move("reverseContinue", 1);
    var stops = new ArrayList<String>();
    while (!editor.code().equals("\"no such fruit\"")) {
      move("stepIn", 1);
      stops.add(editor.top().text("name"));
    }
    assertThat(stops).containsSubsequence(blocks.get(2).lines().map(String::strip).toList());

    assertThat(editor.evaluate("repl", "\"1.50\":#")).endsWith("(failed)");
    assertThat(editor.evaluate("repl", "@(\"1.50\":#)")).isEqualTo("\"1.50\"");
    assertThat(Run.of(shop.replace("#?cost", "@(?cost:#)")).output()).isEqualTo("1.50\n");
  }
}
