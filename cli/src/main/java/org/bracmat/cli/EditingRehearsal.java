package org.bracmat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import org.bracmat.lsp.protocol.Server;

/** Plays an editor that opens a file, so that the {@link Rehearsal} covers the language server. */
final class EditingRehearsal {
  private static final String DOCUMENT = "\"textDocument\":{\"uri\":\"untitled:a\"";

  /** Messages, a line each: the id of a request or else a dash, the method and the parameters. */
  private static final String SCRIPT =
      """
      1 initialize {"capabilities":{"textDocument":{"hover":{"contentFormat":["markdown"]}}}}
      - initialized {}
      - textDocument/didOpen {DOCUMENT,"version":1,"text":"f=x y.!arg:? #?x ?&otu$!x;f$(1"}}
      2 textDocument/semanticTokens/full {DOCUMENT}}
      3 textDocument/documentSymbol {DOCUMENT}}
      4 textDocument/foldingRange {DOCUMENT}}
      5 textDocument/hover {DOCUMENT},"position":{"line":0,"character":8}}
      6 textDocument/completion {DOCUMENT},"position":{"line":0,"character":8}}
      """;

  private EditingRehearsal() {}

  static void play() {
    var messages = new StringBuilder();
    for (String line : SCRIPT.replace("DOCUMENT", DOCUMENT).lines().toList()) {
      String[] parts = line.split(" ", 3);
      String id = parts[0].equals("-") ? "" : "\"id\":" + parts[0] + ",";
      messages.append(
          ProtocolStream.framed(
              "{\"jsonrpc\":\"2.0\",%s\"method\":\"%s\",\"params\":%s}"
                  .formatted(id, parts[1], parts[2])));
    }
    var editor = new ByteArrayInputStream(messages.toString().getBytes(UTF_8));
    Server.serve(editor, OutputStream.nullOutputStream(), Version.number());
  }
}
