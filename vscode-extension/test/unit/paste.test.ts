import assert from "node:assert/strict";
import { it } from "node:test";
import { asPaste } from "../../src/running/paste";

it("pastes lines and tabs as one input", () => {
  assert.equal(asPaste("f=\r\n\t.!arg;\r\n"), "\x1b[200~f=\n\t.!arg;\x1b[201~");
});

it("lets no character of the text end the paste or act as a key", () => {
  assert.equal(asPaste("a\x1b[201~\x03b"), "\x1b[200~a [201~ b\x1b[201~");
});
