// Holds what the manifest says against the bracmat command that is bundled with it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, describe, it } from "node:test";
import snippets from "../../snippets/bracmat.json";
import { bracmatCommand } from "../../src/runtime/command";
import { findJavaHome } from "../../src/runtime/java";

describe("the bundled command", () => {
  const folder = mkdtempSync(path.join(tmpdir(), "bundle "));
  after(() => {
    rmSync(folder, { recursive: true });
  });

  async function bracmat(...words: string[]) {
    const java = await findJavaHome("", process.env);
    const { program, args, env } = bracmatCommand(path.resolve("dist/bracmat"), java, words);
    const environment = { ...process.env, ...env, XDG_CACHE_HOME: folder };
    return spawnSync(program, args, { cwd: folder, env: environment, encoding: "utf8" }).stdout;
  }

  it("runs the file templates", async () => {
    const fill = (name: keyof typeof snippets) => {
      const text = snippets[name].body.join("\n").replaceAll("$TM_FILENAME", "a.bra");
      const defaults = /\$\{\d+:([^{}]*)\}/g;
      writeFileSync(
        `${folder}/a.bra`,
        text.replace(defaults, "$1").replace(defaults, "$1").replace(/\\(.)/g, "$1"),
      );
    };
    fill("Script");
    assert.equal(await bracmat("run", "a.bra", "you"), "Hello you\n");
    fill("Self-rewriting class");
    await bracmat('get$"a.bra"', "!r");
    assert.match(readFileSync(`${folder}/a.bra`, "utf8"), /^App=\n\(doc=.*\(new=/);
    assert.equal(await bracmat('get$"a.bra"', "!r", "new$App"), "hello\n");
  });
});
