import * as vscode from "vscode";
import { ExplanationView } from "./editing/explanation";
import { LanguageServer } from "./editing/server";
import { shadeAttempts } from "./match/shading";
import { MatchTracker } from "./match/tracker";
import { MatchView } from "./match/view";
import { registerDebugging } from "./running/debugging";
import { registerPrompt } from "./running/prompt";
import { registerTasks } from "./running/tasks";
import { Toolchain } from "./runtime/toolchain";

let server: LanguageServer | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const file = (path: string) => vscode.Uri.joinPath(context.extensionUri, path);
  const toolchain = new Toolchain(file("dist/bracmat").fsPath);
  const tracker = new MatchTracker();
  server = new LanguageServer(toolchain);
  context.subscriptions.push(
    server,
    new ExplanationView(server),
    registerTasks(toolchain),
    registerPrompt(toolchain, file("media/icon.svg")),
    registerDebugging(toolchain),
    tracker,
    new MatchView(tracker, file("dist/webview")),
    shadeAttempts(tracker),
  );
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
