// Holds what the manifest says against the bracmat command that is bundled with it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, describe, it } from "node:test";
import manifest from "../../package.json";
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

  it("writes problems as the problem matcher reads them", async () => {
    writeFileSync(`${folder}/b: c.bra`, "f=unused.!arg;\n g$;");
    writeFileSync(`${folder}/d.bra`, "out$(a;");
    const [{ pattern }] = manifest.contributes.problemMatchers;
    const lines = (await bracmat("check", "b: c.bra", "d.bra")).trim().split("\n");
    const groups = [pattern.file, pattern.line, pattern.column, pattern.severity, pattern.code];
    assert.deepEqual(
      lines.map((line) =>
        groups.map((group) => new RegExp(pattern.regexp).exec(line)?.[group]).join(),
      ),
      [
        "b: c.bra,1,3,hint,unused-local",
        "b: c.bra,2,2,warning,undefined-function",
        "d.bra,1,5,error,unclosed-parenthesis",
      ],
    );
  });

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

it("offers each documented diagnostic code in the setting that disables them", () => {
  const rows = readFileSync("../docs/diagnostics.md", "utf8").matchAll(/^\| `([a-z-]+)` \|/gm);
  assert.deepEqual(
    manifest.contributes.configuration.properties["bracmat.diagnostics.disabled"].items.enum,
    Array.from(rows, (row) => row[1]),
  );
});
