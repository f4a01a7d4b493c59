import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, before, beforeEach, describe, it } from "node:test";
import { fileURLToPath, URL } from "node:url";
import { DebugClient } from "@vscode/debugadapter-testsupport";

const launcher = fileURLToPath(new URL("../../../../bracmat", import.meta.url));
const thread = { threadId: 1 };

describe("bracmat dap", () => {
  let folder;
  let client;

  before(() => {
    // The launcher may have to build first, for which no request should wait.
    execFileSync(launcher, ["--version"]);
    folder = mkdtempSync(join(tmpdir(), "bracmat-dap-"));
  });
  after(() => rmSync(folder, { recursive: true }));

  beforeEach(() => {
    client = new DebugClient(launcher, "dap", "bracmat");
    client.defaultTimeout = 60_000;
    return client.start();
  });
  afterEach(() => client.stop());

  function write(text) {
    const program = join(folder, "main.bra");
    writeFileSync(program, text);
    return program;
  }

  /** Sends a request that moves the program, and gives the top frame and the match where it stops. */
  async function move(command, args = thread) {
    const [{ body }] = await Promise.all([client.waitForEvent("bracmat/match"), client.send(command, args)]);
    const [frame] = (await client.stackTraceRequest(thread)).body.stackFrames;
    return { frame, match: body.match };
  }

  async function scope(name, frame) {
    const { scopes } = (await client.scopesRequest({ frameId: frame.id })).body;
    const { variablesReference } = scopes.find((each) => each.name === name);
    const { variables } = (await client.variablesRequest({ variablesReference })).body;
    return Object.fromEntries(variables.map((each) => [each.name, each.value]));
  }

  async function breakAt(line, text) {
    const program = write(text);
    await Promise.all([
      client.waitForEvent("bracmat/match"),
      client.hitBreakpoint({ program }, { path: program, line }),
    ]);
  }

  it("refuses a request that it does not know", async () => {
    await assert.rejects(client.send("noSuchRequest"), /does not support/);
  });

  it("runs a program to its end", async () => {
    const [output] = await Promise.all([
      client.waitForEvent("output"),
      client.waitForEvent("terminated"),
      client.configurationSequence(),
      client.launch({ program: write('out$"é汉";') }),
    ]);
    assert.deepEqual(output.body, { category: "stdout", output: "é汉\n" });
  });

  it("stops on entry", () =>
    Promise.all([
      client.assertStoppedLocation("entry", { line: 2, column: 3 }),
      client.configurationSequence(),
      client.launch({ program: write("{comment}\n  a&b;"), stopOnEntry: true }),
    ]));

  it("steps through the fruit, back, and along the timeline", async () => {
    await breakAt(2, "fig lime plum lime:?fruit;\n!fruit:? %@?pick ? !pick ?;\nout$!pick;\n");
    const stops = [];
    for (let stop = await move("stepIn"); stop.match; stop = await move("stepIn")) {
      stops.push({ ...stop, pick: (await scope("Bindings", stop.frame)).pick });
    }
    const seen = stops
      .filter(({ frame }) => /^(match|fail) (%@\?|!)pick with "|^retry \? with "fig"/.test(frame.name))
      .map(({ frame, pick }) => `${frame.name}, ${frame.column}-${frame.endColumn}, ${pick}`);
    assert.deepEqual(seen, [
      'match %@?pick with "fig", 10-17, fig',
      'fail !pick with "lime", 20-25, fig',
      'fail !pick with "plum", 20-25, fig',
      'fail !pick with "lime", 20-25, fig',
      'retry ? with "fig", 8-9, fig',
      'match %@?pick with "lime", 10-17, lime',
      'fail !pick with "plum", 20-25, lime',
      'match !pick with "lime", 20-25, lime',
    ]);

    assert.deepEqual((await move("stepBack")).frame, stops.at(-1).frame);
    const early = stops.find(({ pick }) => pick === "fig");
    const { frame } = await move("bracmat/goTo", { moment: early.match.current.moment });
    assert.deepEqual(frame, early.frame);
    assert.equal((await scope("Globals", frame)).pick, "fig");
  });

  it("says why a match failed", async () => {
    await breakAt(1, "a b c x:a b c #?n;\nend;");
    await move("next");
    const { description } = (await client.exceptionInfoRequest(thread)).body;
    assert.equal(description, '#?n wants a number, got "x" at position 3');
  });

  it("pauses an endless loop", async () => {
    await breakAt(2, "0:?n;\nwhl'(1+!n:?n);");
    await client.continueRequest(thread);
    const { frame } = await move("pause");
    assert.equal(frame.line, 2);
    await Promise.all([client.waitForEvent("terminated"), client.terminateRequest({})]);
  });
});
