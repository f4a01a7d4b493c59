import assert from "node:assert/strict";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { describe } from "node:test";
import { Workbench } from "./workbench";

describe("running", () => {
  const code = new Workbench();

  code.test("F5 runs the file without a launch.json", async () => {
    await code.open("sum.bra");
    await code.press("F5");
    await code.see(".repl .monaco-list-row", "The answer is 42");
    await code.gone(".debug-toolbar");
    assert.ok(existsSync(`${code.folder}/ran.txt`));
    assert.ok(!existsSync(`${code.folder}/.vscode`));
  });

  code.test("the Run button runs it in the terminal", async () => {
    await code.open("roman.bra");
    await code.at(".editor-actions [aria-label='Run File']").click();
    await code.seeInTerminal("MDCLXVI");
  });

  code.test("the Debug button debugs it", async () => {
    await code.open("fruit.bra");
    await code.at(".editor-actions [aria-label^='Run or Debug']").click();
    // A menu ignores a click that ends just after it has opened.
    await code.at(".monaco-menu .action-item", "Debug File").click({ delay: 1_000 });
    await code.see(".repl .monaco-list-row", "lime is there twice");
    await code.press("Escape");
    await code.gone(".debug-toolbar");
  });

  code.test("launch.json has snippets and a schema", async () => {
    await code.command("Debug: Add Configuration...");
    await code.see(".editor-instance .view-line", /"program":\s"\$\{file\}"/);
    await code.at(".floating-click-widget", "Add Configuration").click();
    await code.at(".suggest-widget .monaco-list-row", "Bracmat: Expressions").click();
    await code.page.keyboard.insertText("out$launched");
    await code.press("Escape", "Control+s");
    await code.gone(".tab.dirty");
    await code.pick("debug Expressions", "Expressions");
    await code.see(".debug-call-stack .stack-frame");
    await code.command("Debug: Continue");
    await code.see(".repl .monaco-list-row", "launched");

    await code.open("launch.json");
    await code.at(".editor-instance .view-line span span", /^true$/).dblclick();
    await code.page.keyboard.insertText("3");
    await code.pressUntil(["F8"], ".marker-widget", 'Expected "boolean"');
    await code.command("View: Revert and Close Editor");
  });

  code.test("a selection of several lines goes to the prompt as one input", async () => {
    await code.command("File: New Untitled Text File");
    await code.command("Change Language Mode");
    await code.at(".quick-input-widget input[type=text]").fill("bracmat");
    await code.at(".quick-input-list .monaco-list-row", "(bracmat)").click();
    await code.see(
      ".monaco-editor.focused[data-mode-id=bracmat], [data-mode-id=bracmat] .monaco-editor.focused",
    );
    await code.page.keyboard.insertText("square=\n\t.!arg^2;\nsquare$12");
    await code.press("Control+a", "Shift+Enter");
    await code.seeInTerminal("{!} 144");
    await code.command("View: Revert and Close Editor");
  });

  code.test("the prompt keeps what it was sent", async () => {
    await code.command("Bracmat: Open Prompt");
    await code.see(".terminal-wrapper.active .xterm.focus");
    await code.page.keyboard.type("square$(1/3)\n");
    await code.seeInTerminal("{!} 1/9");
    await code.screenshot("prompt");
  });

  code.test("the check task finds problems in files that are not open", async () => {
    await code.pick("task bracmat", /^\s*bracmat$/);
    await code.at(".quick-input-list .label-name", "bracmat: check").click();
    await code.seeInTerminal("unclosed-parenthesis");
    await code.command("Problems: Focus on Problems View");
    await code.see(".markers-panel .monaco-list-row", /unclosed-parenthesis.*Ln 1, Col/);
    await code.see(".markers-panel .monaco-list-row", /undefined-function.*Ln 4, Col 1/);
  });
});

describe("an untrusted workspace", () => {
  const code = new Workbench({ trusted: false }, ({ folder }) => {
    const java = `#!/bin/sh\ntouch "${folder}/java-ran"\necho 'openjdk version "11.0.2"' >&2`;
    mkdirSync(`${folder}/jdk/bin`, { recursive: true });
    writeFileSync(`${folder}/jdk/bin/java`, java, { mode: 0o755 });
    mkdirSync(`${folder}/.vscode`);
    const settings = { "bracmat.java.home": `${folder}/jdk` };
    writeFileSync(`${folder}/.vscode/settings.json`, JSON.stringify(settings));
  });

  code.test("can be edited, but not with a Java of its own", async () => {
    await code.see(".statusbar-item", "Restricted Mode");
    await code.open("unfinished.bra");
    await code.see(".squiggly-error");
    assert.ok(!existsSync(`${code.folder}/java-ran`));
  });

  code.test("runs nothing", async () => {
    await code.open("sum.bra");
    await code.see(
      ".editor-actions .disabled [aria-label='Run File'], .editor-actions .disabled[aria-label='Run File']",
    );
    await code.press("F5");
    await code.at(".monaco-dialog-box .monaco-button", "Cancel").click();
    await code.command("Create New Terminal (With Profile)");
    await code.at(".quick-input-list .monaco-list-row", "Bracmat").click();
    await code.see(".notification-toast", "runs no programs in Restricted Mode");
    assert.ok(!existsSync(`${code.folder}/ran.txt`));
  });

  code.test("an old Java in the user's setting gives one message with the fix", async () => {
    await code.command("Notifications: Clear All Notifications");
    await code.open("unfinished.bra");
    await code.configure({ "bracmat.java.home": `${code.folder}/jdk` }, "Remote");
    await code.see(".notification-toast", /is version 11\. Set .*Java 17 or newer/);
    await code.gone(".squiggly-error");
    assert.equal(await code.page.locator(".notification-toast").count(), 1);
    await code.configure({ "bracmat.java.home": "" }, "Remote");
    await code.see(".squiggly-error");
  });
});
