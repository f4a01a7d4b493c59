import * as vscode from "vscode";
import type { Toolchain } from "../runtime/toolchain";
import { folderOf } from "./files";
import { asPaste } from "./paste";
import { mayRun } from "./trust";

const NAME = "Bracmat";

/** The prompt in a terminal: as a terminal profile, and as the place to send code to. */
export function registerPrompt(toolchain: Toolchain, icon: vscode.Uri): vscode.Disposable {
  async function options(): Promise<vscode.TerminalOptions | undefined> {
    const command = mayRun() ? await toolchain.command() : undefined;
    const file = vscode.window.activeTextEditor?.document.uri;
    return (
      command && {
        name: NAME,
        iconPath: icon,
        shellPath: command.program,
        shellArgs: command.args,
        env: command.env,
        cwd: file?.scheme === "file" ? folderOf(file) : undefined,
        // After a reload its variables are gone; it should not look as if they were there.
        isTransient: true,
      }
    );
  }

  async function prompt(): Promise<vscode.Terminal | undefined> {
    const wanted = await options();
    if (!wanted) {
      return undefined;
    }
    const running = [vscode.window.activeTerminal, ...vscode.window.terminals].find(
      (terminal) => terminal?.creationOptions.name === NAME && !terminal.exitStatus,
    );
    return running ?? vscode.window.createTerminal(wanted);
  }

  async function sendSelection() {
    const editor = vscode.window.activeTextEditor;
    if (!editor) {
      return;
    }
    const { document, selection } = editor;
    const text = selection.isEmpty
      ? document.lineAt(selection.active).text
      : document.getText(selection);
    const terminal = await prompt();
    terminal?.show(true);
    if (terminal && (await listens(terminal))) {
      terminal.sendText(asPaste(text));
    }
  }

  return vscode.Disposable.from(
    vscode.commands.registerCommand("bracmat.openPrompt", async () => (await prompt())?.show()),
    vscode.commands.registerCommand("bracmat.sendToPrompt", sendSelection),
    vscode.window.registerTerminalProfileProvider("bracmat.prompt", {
      async provideTerminalProfile() {
        const wanted = await options();
        return wanted && new vscode.TerminalProfile(wanted);
      },
    }),
  );
}

/** Waits until the prompt marks itself, which VS Code takes for shell integration, or has ended. */
function listens(terminal: vscode.Terminal): Promise<boolean> {
  return new Promise((resolve) => {
    const settle = () => {
      if (terminal.shellIntegration ?? terminal.exitStatus) {
        subscriptions.dispose();
        resolve(!terminal.exitStatus);
      }
    };
    const subscriptions = vscode.Disposable.from(
      vscode.window.onDidChangeTerminalShellIntegration(settle),
      vscode.window.onDidCloseTerminal(settle),
    );
    settle();
  });
}
