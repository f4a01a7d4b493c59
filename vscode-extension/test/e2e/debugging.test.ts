import assert from "node:assert/strict";
import { describe } from "node:test";
import { eventually, Workbench } from "./workbench";

describe("debugging", () => {
  const code = new Workbench();
  const view = () => code.page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
  const inView = (selector: string, hasText?: string | RegExp) =>
    view().locator(selector, { hasText }).first();
  const seeInView = (selector: string, text?: string | RegExp) => inView(selector, text).waitFor();
  const progress = async () => (await inView(".progress").innerText()).replaceAll(",", "");
  const seeProgress = (expected: RegExp) =>
    eventually(async () => {
      assert.match(await progress(), expected);
    });

  /** Waits until the view, and then the call stack, have followed an action. */
  async function move(action: () => Promise<void>) {
    const before = await inView("h1").getAttribute("data-moment");
    await action();
    await seeInView(`h1[data-moment]:not([data-moment="${before ?? ""}"])`);
    await code.see(".debug-call-stack .stack-frame", await inView("h1 .words").innerText());
  }
  const stepIn = () => move(() => code.at(".debug-toolbar [aria-label^='Step Into']").click());
  const stepBack = () => move(() => code.at(".debug-toolbar [aria-label^='Step Back']").click());

  async function stopAt(file: string, line: number) {
    if (await code.at(".debug-toolbar").isVisible()) {
      await code.command("Debug: Stop");
      await code.gone(".debug-toolbar");
    }
    await code.open(file);
    await code.goTo(line);
    await code.press("F9");
    await code.see(".codicon-debug-breakpoint");
    await code.press("F5");
    await code.see(".debug-top-stack-frame-line");
    await code.see(".debug-call-stack .stack-frame", new RegExp(`${file}\\s*${line}:1`));
  }

  async function enterMatch(file: string, line: number) {
    await stopAt(file, line);
    await code.press("F11");
    await seeInView("h1", /^try/);
    await code.see(".debug-call-stack .stack-frame", /try/);
  }

  async function finishMatch(port = "match") {
    await move(() => code.at(".debug-toolbar [aria-label^='Step Out']").click());
    await seeInView("h1", new RegExp(`^${port}`));
  }

  async function stepInUntil(selector: string, text: string | RegExp) {
    for (let steps = 0; !(await inView(selector, text).isVisible()); steps++) {
      assert.ok(steps < 40, `never saw ${text.toString()}`);
      await stepIn();
    }
  }

  code.test("stops at a breakpoint", async () => {
    await stopAt("fruit.bra", 4);
    await code.see(".editor-instance .view-line", /basket\s=\sfig\slime/);
  });

  code.test("steps into a match, and the view opens", async () => {
    await code.press("F11");
    await seeInView("h1", /^try/);
    await seeInView(".pattern", "?before %@?pick ?between !pick ?after");
    assert.deepEqual(await view().locator(".subject .element").allTextContents(), [
      "fig",
      "lime",
      "plum",
      "kiwi",
      "pear",
      "lime",
      "date",
    ]);
  });

  code.test("shows bindings, what has been taken, and why an attempt fails", async () => {
    await stepInUntil(".reason", /fig.*lime/);
    await seeInView("h1", /^fail !pick/);
    await seeInView("[aria-label=Bindings]", "pick = fig");
    await seeInView("[aria-label=Pieces]", "%@?pick has taken fig");
    await code.see(".debug-variables .monaco-list-row", /pattern.*!pick/);
  });

  code.test("steps back", async () => {
    const here = await inView("h1").innerText();
    await stepIn();
    await stepBack();
    assert.equal(await inView("h1").innerText(), here);
    await stepBack();
    await seeInView("h1", /^(re)?try !pick/);
  });

  code.test("goes to an attempt that is clicked in the timeline", async () => {
    await finishMatch();
    await seeInView("[aria-label=Bindings]", "pick = lime");
    await code.screenshot("match-complete");
    await code.growPanel(170);
    await move(() =>
      view()
        .getByRole("option", { name: /^fail !pick with "pear"/ })
        .last()
        .click(),
    );
    await seeInView(".reason", /lime.*pear/);
    await seeInView("[aria-label=Pieces]", "?between has taken plum kiwi");
    await code.see(".debug-variables .monaco-list-row", /current.*pear/);
  });

  code.test("shades attempts and shows values in the editor, in every theme", async () => {
    await code.see(".editor-instance .view-line", /pick\s=\slime/);
    await eventually(async () => {
      const shades = await code.page
        .locator(".editor-instance .view-overlays [class*=TextEditorDecorationType]")
        .evaluateAll((all) => all.map((shade) => getComputedStyle(shade).backgroundColor));
      assert.equal(new Set(shades).size, 3, shades.join());
    });

    await code.command("View: Toggle Primary Side Bar Visibility");
    const colours = new Set(["none"]);
    for (const theme of ["light", "contrast", "dark"] as const) {
      await code.useTheme(theme);
      await eventually(async () => {
        const colour = await inView(".ribbon.current").evaluate(
          (path) => getComputedStyle(path).stroke,
        );
        assert.ok(!colours.has(colour));
        colours.add(colour);
      });
      await code.screenshot(`match-${theme}`);
    }
    await code.command("View: Toggle Primary Side Bar Visibility");
  });

  code.test("moves through the timeline by keyboard", async () => {
    await move(() =>
      view()
        .getByRole("option", { name: /^match \?between/ })
        .last()
        .click(),
    );
    await move(() => code.press("Home"));
    await seeProgress(/^1 of/);
    await move(() => code.press("ArrowDown"));
    await move(() => code.press("ArrowDown"));
    await seeProgress(/^3 of/);
    await move(() => code.press("End"));
    await seeProgress(/^(\d+) of \1$/);
  });

  code.test("says so when the debugger has left the match", async () => {
    await code.at(".debug-toolbar [aria-label^='Step Into']").click();
    await seeInView(".idle", "Not in a match");
    await code.gone(".editor-instance .view-overlays [class*=TextEditorDecorationType]");
    await code.screenshot("match-idle");
  });

  code.test("shows a string match, and a pattern reached through a variable", async () => {
    await enterMatch("text.bra", 2);
    await finishMatch();
    await seeInView("[aria-label=Pieces]", "!date has taken 2024-12-31");
    await move(() =>
      view()
        .getByRole("option", { name: /^match #\?day/ })
        .last()
        .click(),
    );
    await seeInView(".whereabouts", "!date");
    await seeInView(".pattern", '#?year "-" #?month "-" #?day');
    await seeInView(".subject", /on␣2024/);
    await code.screenshot("match-string");
  });

  code.test("leads from a failed match to its furthest attempt", async () => {
    await enterMatch("nested.bra", 1);
    await finishMatch("fail");
    const reason = await inView(".reason span").innerText();
    await code.screenshot("match-failed");
    await move(() => view().getByRole("button", { name: "furthest attempt" }).click());
    await seeInView(".reason", reason);
    await seeInView(".whereabouts", "Subject inside");
    await code.screenshot("match-nested");
  });

  code.test("keeps markup in a subject as text", async () => {
    await enterMatch("markup.bra", 1);
    await stepInUntil(".reason", "onerror");
    await seeInView(".subject .element", "<script>document.title");
    await seeInView("[aria-label=Bindings]", "<b>tag</b>");
    assert.equal(await view().locator("main :is(script, img, b)").count(), 0);
    const ranInline = await inView("body").evaluate((body: HTMLElement) => {
      body.setAttribute("onclick", "document.title = 'ran'");
      body.click();
      return document.title === "ran";
    });
    assert.ok(!ranInline, "the content security policy let a script run");
    await code.screenshot("match-markup");
  });

  code.test("stays small with 100,000 elements and more attempts", async () => {
    await enterMatch("large.bra", 2);
    await finishMatch();
    const length = Number(/\d+$/.exec(await progress())?.[0]);
    assert.ok(length > 100_000, `${length} attempts`);
    await seeInView(".subject .element", /^99999/);
    await seeInView(".subject .gap", /99,9\d\d more/);
    await inView(".attempts").evaluate((list) => (list.scrollTop = list.scrollHeight / 2));
    await move(() =>
      view()
        .getByRole("option", { name: /^fail.* \d{5}/ })
        .nth(2)
        .click(),
    );
    const middle = Number.parseInt(await progress()) / length;
    assert.ok(middle > 0.49 && middle < 0.51, `at ${middle}`);
    assert.ok((await view().locator("main *").count()) < 600);
    await code.screenshot("match-large");
  });

  code.test("puts the timeline below the picture where there is no room beside it", async () => {
    await code.page.setViewportSize({ width: 800, height: 900 });
    await eventually(async () => {
      const picture = await inView(".picture").boundingBox();
      const timeline = await inView(".timeline").boundingBox();
      assert.ok(picture && timeline && timeline.y >= picture.y + picture.height);
    });
    await code.screenshot("match-narrow");
  });
});
