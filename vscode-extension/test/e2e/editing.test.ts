import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe } from "node:test";
import { eventually, Workbench } from "./workbench";

const TOKEN = ".editor-instance .view-line span span";

describe("editing", () => {
  const code = new Workbench();
  const colourOf = (token: RegExp) =>
    code.at(TOKEN, token).evaluate((span) => getComputedStyle(span).color);
  const seeText = (text: RegExp) =>
    eventually(async () => {
      assert.match(await code.text(), text);
    });

  code.test("colours a fence in Markdown", async () => {
    await code.open("notes.md");
    await eventually(async () => {
      assert.notEqual(await colourOf(/^out$/), await colourOf(/^"fenced"$/));
    });
  });

  code.test("colours comments, strings, functions and variables", async () => {
    await code.open("greet.bra");
    await code.see(".statusbar-item", "Bracmat");
    await eventually(async () => {
      const tokens = [
        /^\{\sa\s\{\snested\s\}\scomment\s\}$/,
        /^"Hello,"$/,
        /^greet$/,
        /^name$/,
        /^&$/,
      ];
      assert.equal(new Set(await Promise.all(tokens.map(colourOf))).size, tokens.length);
    });
  });

  code.test("drops a diagnostic while the setting disables it", async () => {
    await code.see(".squiggly-warning");
    await code.configure({ "bracmat.diagnostics.disabled": ["undefined-function"] });
    await code.gone(".squiggly-warning");
    await code.configure({ "bracmat.diagnostics.disabled": [] });
    await code.see(".squiggly-warning");
  });

  code.test("shows a diagnostic and applies its quick fix", async () => {
    await code.goTo(4, 3);
    await code.pressUntil(["Control+k", "Control+i"], ".monaco-hover", "undefined-function");
    await code.pressUntil(["Control+."], ".action-widget .monaco-list-row.focused", /greet/);
    await code.press("Enter");
    await seeText(/^greet\$World;/m);
    await code.gone(".squiggly-warning");
  });

  code.test("completes a name", async () => {
    await code.goTo(5);
    await code.page.keyboard.insertText("gre");
    await code.pressUntil(["Control+Space"], ".suggest-widget .monaco-list-row.focused", "greet");
    await code.press("Enter");
    await seeText(/World;\ngreet/);
    await code.press("Escape", "Control+Shift+k");
  });

  code.test("goes to a definition and renames it", async () => {
    await code.goTo(4, 2);
    await code.press("F12");
    await code.see(".statusbar-item", "Ln 2, Col 1");
    await code.pressUntil(["F2"], ".rename-box input:focus");
    await code.at(".rename-box input").fill("welcome");
    await code.press("Enter");
    await seeText(/^welcome=name[^]*^welcome\$World;/m);
  });

  code.test("formats as lst$ does", async () => {
    await code.open("roman.bra");
    await code.command("Format Document");
    await seeText(/^roman=\n +n value digit\n\. +!arg/m);
    await code.press("Control+s");
    await eventually(() => {
      const saved = readFileSync(`${code.folder}/roman.bra`, "utf8");
      assert.match(saved, /\{ Writes a positive integer in Roman numerals\. \}\nroman=\n/);
    });
  });

  code.test("colours patterns differently from code", async () => {
    await eventually(async () => {
      assert.notEqual(await colourOf(/~\/#>$/), await colourOf(/^!(arg)?$/));
    });
  });

  code.test("warns as you type", async () => {
    await code.command("File: Save All Files");
    await code.goTo(19, 9);
    await code.press("Delete");
    await code.see(".squiggly-warning");
  });

  code.test("explains an expression in a view", async () => {
    await code.goTo(15, 7);
    await code.press("Shift+End");
    await code.command("Bracmat: Explain Expression");
    await code.see(".panel .monaco-list-row[aria-level='1']", "!numerals:");
    await code.at(".panel .monaco-list-row:not([aria-expanded])", /\?value.*assign/).click();
    await code.see(".editor-instance .view-overlays [class*=TextEditorDecorationType]");
  });

  code.test("explains prefixes in a hover", async () => {
    for (const theme of ["light", "dark"] as const) {
      await code.useTheme(theme);
      await code.goTo(14, 13);
      await code.pressUntil(["Control+k", "Control+i"], ".monaco-hover", /integer/);
      await code.screenshot(`editing-${theme}`);
    }
    await code.press("Escape");
  });

  code.test("inserts a snippet into a file that has no name yet", async () => {
    await code.command("File: New Untitled Text File");
    await code.command("Snippets: Fill File with Snippet");
    await code.at(".quick-input-list .monaco-list-row", "runs from the shell").click();
    await seeText(/^main\$;/m);
    await code.press("Escape", "Control+End");
    await code.page.keyboard.insertText(")");
    await code.see(".squiggly-error");
    await code.command("View: Revert and Close Editor");
  });

  code.test("restarts the server, and shows its log", async () => {
    await code.command("Bracmat: Restart Language Server");
    await code.command("Bracmat: Show Language Server Log");
    await code.see(".panel .view-lines", /Starting[^]*Starting/);
    await code.open("unfinished.bra");
    await code.see(".squiggly-error");
  });
});
