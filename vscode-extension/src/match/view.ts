import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import type { FromPage, Lists, ToPage } from "./messages";
import type { MatchTracker, StoppedMatch } from "./tracker";

const VIEW = "bracmat.match";

/** The Match view's side in the extension: it passes messages between its page and the debugger. */
export class MatchView implements vscode.WebviewViewProvider, vscode.Disposable {
  private readonly subscriptions: vscode.Disposable;
  private view: vscode.WebviewView | undefined;
  private stop = 0;
  private revealedFor: StoppedMatch | undefined;

  constructor(
    private readonly tracker: MatchTracker,
    private readonly assets: vscode.Uri,
  ) {
    this.subscriptions = vscode.Disposable.from(
      vscode.window.registerWebviewViewProvider(VIEW, this),
      tracker.onDidChange((stopped) => {
        this.stop++;
        this.postMatch();
        if (stopped) {
          void this.reveal(stopped);
        }
      }),
      vscode.debug.onDidStartDebugSession(({ type }) => {
        if (type === "bracmat") {
          void vscode.commands.executeCommand("setContext", "bracmat.hasDebugged", true);
        }
      }),
      vscode.debug.onDidChangeActiveStackItem((item) => {
        if (item instanceof vscode.DebugStackFrame) {
          this.post({ type: "arrived" });
        }
      }),
    );
  }

  resolveWebviewView(view: vscode.WebviewView): void {
    this.view = view;
    view.webview.options = { enableScripts: true, localResourceRoots: [this.assets] };
    view.webview.html = this.page(view.webview);
    view.webview.onDidReceiveMessage((message: FromPage) => this.answer(message));
    view.onDidDispose(() => (this.view = undefined));
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  /** Once for each match, so that a user who turns to another view can stay there. */
  private async reveal(stopped: StoppedMatch): Promise<void> {
    const last = this.revealedFor;
    this.revealedFor = stopped;
    const isNew = last?.session !== stopped.session || last.match.id !== stopped.match.id;
    const wanted = vscode.workspace
      .getConfiguration()
      .get<boolean>("bracmat.debug.revealMatchView");
    if (isNew && wanted && !this.view?.visible) {
      await vscode.commands.executeCommand(`${VIEW}.focus`, { preserveFocus: true });
    }
  }

  private async answer(message: FromPage): Promise<void> {
    const session = this.tracker.current?.session;
    if (message.type === "ready") {
      this.postMatch();
    } else if (message.type === "goTo") {
      const asked = session?.customRequest("bracmat/goTo", { moment: message.moment });
      // VS Code shows the adapter's reason for a refusal. The page must hear that it stays put.
      if (
        !(await asked?.then(
          () => true,
          () => false,
        ))
      ) {
        this.postMatch();
        this.post({ type: "arrived" });
      }
    } else if (session && message.stop === this.stop) {
      const { list, first, count, stop } = message;
      // This fails if the program has gone on, and then the page no longer needs it.
      await session.customRequest(`bracmat/${list}`, { first, count }).then(
        (items: Partial<Lists>) => {
          this.post({ type: "fetched", stop, first, ...items });
        },
        () => undefined,
      );
    }
  }

  private postMatch(): void {
    this.post({ type: "stopped", stop: this.stop, match: this.tracker.current?.match });
  }

  private post(message: ToPage): void {
    void this.view?.webview.postMessage(message);
  }

  /** No text of the program is ever in here: that travels in messages, and becomes text nodes. */
  private page(webview: vscode.Webview): string {
    const nonce = randomUUID();
    const url = (file: string) =>
      webview.asWebviewUri(vscode.Uri.joinPath(this.assets, file)).toString();
    const policy = [
      "default-src 'none'",
      "base-uri 'none'",
      "form-action 'none'",
      `style-src ${webview.cspSource}`,
      `script-src 'nonce-${nonce}'`,
    ];
    return `<!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
          <title>Match</title>
          <link rel="stylesheet" href="${url("style.css")}">
        </head>
        <body><script nonce="${nonce}" src="${url("main.js")}"></script></body>
      </html>`;
  }
}
