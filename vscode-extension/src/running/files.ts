import * as path from "node:path";
import * as vscode from "vscode";

/** Not, say, an old revision or a listing from the debugger. */
const SCHEMES = ["file", "untitled"];

/** The file that a command was given, or else the active Bracmat file, saved to disk. */
export async function savedProgram(given?: vscode.Uri): Promise<vscode.Uri | undefined> {
  const document = given
    ? await vscode.workspace.openTextDocument(given)
    : vscode.window.activeTextEditor?.document;
  if (document?.languageId !== "bracmat" || !SCHEMES.includes(document.uri.scheme)) {
    void vscode.window.showInformationMessage("Open a Bracmat file first.");
    return undefined;
  }
  return document.isDirty || document.isUntitled
    ? vscode.workspace.save(document.uri)
    : document.uri;
}

/** Programs name the files they load relative to their own folder, so that is where they run. */
export function folderOf(program: vscode.Uri): string {
  return path.dirname(program.fsPath);
}
