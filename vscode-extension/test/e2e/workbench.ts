import assert from "node:assert/strict";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, before, it } from "node:test";
import { setTimeout } from "node:timers/promises";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";
import { CodeServer, SETTINGS, type Setup } from "./code-server";

/** Nothing waits for a fixed time, so a generous limit costs only when a test fails. */
const PATIENCE = Number(process.env.BRACMAT_E2E_PATIENCE ?? 90_000);
const RESULTS = "target/e2e";
const PICKER = ".quick-input-widget";

export const THEMES = {
  light: { name: "Default Light Modern", class: "vs" },
  contrast: { name: "Default High Contrast", class: "hc-black" },
  dark: { name: "Default Dark Modern", class: "vs-dark" },
};

/** A VS Code window on a copy of `workspace/`, open while the enclosing suite runs. */
export class Workbench {
  readonly home = mkdtempSync(path.join(tmpdir(), "bracmat e2e "));
  readonly folder = path.join(this.home, "examples");
  page!: Page;
  private server: CodeServer | undefined;
  private browser: Browser | undefined;

  constructor(setup: Setup = {}, prepare?: (workbench: Workbench) => void) {
    before(async () => {
      cpSync("test/e2e/workspace", this.folder, { recursive: true });
      prepare?.(this);
      this.server = CodeServer.start(this.home, setup);
      const address = await this.server.address();
      this.browser = await launchBrowser();
      this.page = await this.browser.newPage({
        viewport: { width: 1200, height: 720 },
        deviceScaleFactor: 1.5,
      });
      this.page.setDefaultTimeout(PATIENCE);
      await this.page.goto(`${address}?folder=${encodeURIComponent(this.folder)}`);
      await this.see(".explorer-folders-view .monaco-list-row");
    });
    after(async () => {
      await this.browser?.close();
      await this.server?.stop();
      rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
    });
  }

  /** A test that leaves a screenshot and VS Code's logs if it fails. */
  test(name: string, steps: () => Promise<void>): void {
    it(name, async () => {
      try {
        await steps();
      } catch (error) {
        const failure = `failed-${name.replace(/\W+/g, "-")}`;
        await this.screenshot(failure);
        cpSync(`${this.home}/data/logs`, `${RESULTS}/${failure}`, { recursive: true });
        await this.press("Escape");
        throw error;
      }
    });
  }

  at(selector: string, hasText?: string | RegExp): Locator {
    return this.page.locator(selector, { hasText }).filter({ visible: true }).first();
  }

  async see(selector: string, text?: string | RegExp): Promise<void> {
    await this.at(selector, text).waitFor();
  }

  async gone(selector: string, text?: string | RegExp): Promise<void> {
    await this.at(selector, text).waitFor({ state: "hidden" });
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      await this.page.keyboard.press(key);
    }
  }

  async command(title: string): Promise<void> {
    const exactly = new RegExp(`^${title.replace(/[()]/g, "\\$&")}$`);
    await this.pick(`>${title}`, exactly);
  }

  async open(file: string): Promise<void> {
    await this.pick(file, file);
    await this.see(`.monaco-editor.focused[data-uri$="/${file}"] .view-line`);
  }

  async goTo(line: number, column = 1): Promise<void> {
    await this.pick(`:${line}:${column}`, `line ${line}`);
    await this.see(".statusbar-item", `Ln ${line}, Col ${column}`);
  }

  /** Types into the picker and takes an entry. The picker closes if anything takes the focus. */
  async pick(input: string, entry: string | RegExp): Promise<void> {
    await eventually(async () => {
      const timeout = 10_000;
      await this.press("F1");
      await this.at(`${PICKER} input[type=text]`).fill(input, { timeout });
      await this.at(`${PICKER} .label-name`, entry).waitFor({ timeout });
    });
    await this.at(`${PICKER} .label-name`, entry).click();
    // Where the picker was, the pointer would bring up tooltips.
    await this.page.mouse.move(150, 15);
  }

  /** Presses keys until they have the effect; for features that must first be ready. */
  async pressUntil(keys: string[], selector: string, text?: string | RegExp): Promise<void> {
    await eventually(async () => {
      await this.press("Escape", ...keys);
      await this.at(selector, text).waitFor({ timeout: 5_000 });
    });
  }

  /** The lines of the active editor that are in view. */
  async text(): Promise<string> {
    const lines = await this.page
      .locator(".editor-instance .view-line")
      .evaluateAll((all: HTMLElement[]) =>
        all.sort((a, b) => a.offsetTop - b.offsetTop).map((line) => line.textContent),
      );
    return lines.join("\n").replaceAll("\u00a0", " ");
  }

  async seeInTerminal(text: string | RegExp): Promise<void> {
    await this.see(".terminal-wrapper.active .xterm-rows", text);
  }

  /** Sets the usual settings, with these changes. Those about the server's machine are "Remote". */
  async configure(changes: object, place: "User" | "Remote" = "User"): Promise<void> {
    const title = `Preferences: Open ${place} Settings (JSON)`;
    await this.pick(`>${title}`, title);
    await this.see(".monaco-editor.focused[data-uri$='/settings.json']");
    await this.press("Control+a", "Delete");
    await this.page.keyboard.insertText(JSON.stringify({ ...SETTINGS, ...changes }));
    await this.see(".tab.dirty", "settings.json");
    await this.press("Control+s");
    await this.gone(".tab.dirty", "settings.json");
    await this.command("View: Close Editor");
    await this.gone(".tab", "settings.json");
  }

  async useTheme(theme: keyof typeof THEMES): Promise<void> {
    await this.configure({ "workbench.colorTheme": THEMES[theme].name });
    await this.see(`.monaco-workbench.${THEMES[theme].class}`);
  }

  async growPanel(pixels: number): Promise<void> {
    const panel = await this.at(".part.panel").boundingBox();
    assert.ok(panel);
    const x = panel.x + panel.width / 2;
    await this.page.mouse.move(x, panel.y);
    await this.page.mouse.down();
    await this.page.mouse.move(x, panel.y - pixels);
    await this.page.mouse.up();
  }

  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: `${RESULTS}/${name}.png`, animations: "disabled" });
  }
}

/** Repeats a check until it passes. */
export async function eventually(check: () => unknown): Promise<void> {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      await check();
      return;
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await setTimeout(100);
    }
  }
}

function launchBrowser(): Promise<Browser> {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return chromium.launch({
    executablePath: folders.map((folder) => path.join(folder, "chromium")).find(existsSync),
    env: { ...process.env, FONTCONFIG_FILE: path.resolve("test/e2e/fonts.conf") },
    ignoreDefaultArgs: ["--hide-scrollbars"],
    args: [
      "--disable-background-networking",
      "--disable-lcd-text",
      "--no-proxy-server",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}
