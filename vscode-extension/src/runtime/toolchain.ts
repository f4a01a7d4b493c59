import * as vscode from "vscode";
import { bracmatCommand, type Command } from "./command";
import { findJavaHome, JavaProblem } from "./java";

export const JAVA_SETTING = "bracmat.java.home";

/** The bundled `bracmat` command, and the Java that runs it. */
export class Toolchain {
  private found: { setting: string; home: Promise<string> } | undefined;

  constructor(private readonly archive: string) {}

  /** How to start `bracmat ARGS`; nothing if there is no Java, which the user has then been told. */
  async command(...args: string[]): Promise<Command | undefined> {
    const setting = vscode.workspace.getConfiguration().get(JAVA_SETTING, "").trim();
    if (this.found?.setting !== setting) {
      this.found = { setting, home: findJavaHome(setting, process.env) };
    }
    const search = this.found;
    try {
      return bracmatCommand(this.archive, await search.home, args);
    } catch (error) {
      if (!(error instanceof JavaProblem)) {
        throw error;
      }
      // All who waited for this search share one message. The next call searches again.
      if (this.found === search) {
        this.found = undefined;
        void report(error);
      }
      return undefined;
    }
  }
}

async function report(problem: JavaProblem): Promise<void> {
  if (await vscode.window.showErrorMessage(problem.message, "Open Setting")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", JAVA_SETTING);
  }
}
