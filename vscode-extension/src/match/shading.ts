import * as vscode from "vscode";
import type { Part } from "./protocol";
import type { MatchTracker } from "./tracker";

const SETTING = "bracmat.debug.shadeAttempts";
const SHADES = ["Few", "Some", "Most"];

/** Up to this many attempts are nothing to worry about, and do not get the darkest shade. */
const HARMLESS = 8;

/** Shades the current match's sub-patterns in the editor, and underlines them ever more thickly. */
export function shadeAttempts(tracker: MatchTracker): vscode.Disposable {
  const shades = SHADES.map((shade, level) =>
    vscode.window.createTextEditorDecorationType({
      backgroundColor: new vscode.ThemeColor(`bracmat.attempts${shade}Background`),
      borderColor: new vscode.ThemeColor("bracmat.attemptsBorder"),
      borderStyle: "solid",
      borderWidth: `0 0 ${level + 1}px`,
      rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
    }),
  );

  function paint() {
    const wanted = vscode.workspace.getConfiguration().get<boolean>(SETTING);
    const parts = wanted ? (tracker.current?.match.parts ?? []) : [];
    const leaves = parts.filter((part) => part.leaf && part.attempts > 0);
    const most = Math.max(HARMLESS, ...leaves.map((part) => part.attempts));
    // Counts grow by powers when backtracking runs away, so the scale is logarithmic.
    const shadeOf = (part: Part) =>
      shades[Math.floor((shades.length * Math.log(part.attempts)) / Math.log(most + 1))];
    for (const editor of vscode.window.visibleTextEditors) {
      for (const shade of shades) {
        const shaded = leaves.filter((part) => shadeOf(part) === shade);
        editor.setDecorations(
          shade,
          shaded.flatMap((part) => rangesIn(editor.document, part)),
        );
      }
    }
  }

  return vscode.Disposable.from(
    ...shades,
    tracker.onDidChange(paint),
    vscode.window.onDidChangeVisibleTextEditors(paint),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(SETTING)) {
        paint();
      }
    }),
  );
}

function rangesIn(document: vscode.TextDocument, { range }: Part): vscode.Range[] {
  // The ranges are those of the file as it was run.
  if (!range || vscode.Uri.file(range.path).fsPath !== document.uri.fsPath || document.isDirty) {
    return [];
  }
  const { line, column, endLine, endColumn } = range;
  return [new vscode.Range(line - 1, column - 1, endLine - 1, endColumn - 1)];
}
