import * as vscode from "vscode";

/** Whether programs may run here. If not, the user is told why. */
export function mayRun(): boolean {
  if (!vscode.workspace.isTrusted) {
    void explain();
  }
  return vscode.workspace.isTrusted;
}

async function explain(): Promise<void> {
  const message = "Bracmat runs no programs in Restricted Mode.";
  if (await vscode.window.showWarningMessage(message, "Manage Workspace Trust")) {
    await vscode.commands.executeCommand("workbench.trust.manage");
  }
}
