import * as vscode from "vscode";
import type { Position, Range } from "vscode-languageclient";
import type { LanguageServer } from "./server";

/** A part of an expression, as the server explains it. */
interface Part {
  label: string;
  text: string;
  range: Range;
  children: Part[];
}

const VIEW = "bracmat.explanation";

/** "Explain Expression": a tree of the selection's parts. Choosing one marks it in the editor. */
export class ExplanationView implements vscode.TreeDataProvider<Part>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly view = vscode.window.createTreeView(VIEW, {
    treeDataProvider: this,
    showCollapseAll: true,
  });
  private readonly mark = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor("editor.rangeHighlightBackground"),
    border: "1px solid",
    borderColor: new vscode.ThemeColor("focusBorder"),
    borderRadius: "3px",
  });
  private readonly subscriptions: vscode.Disposable;
  private shown: { root: Part; document: vscode.TextDocument; version: number } | undefined;

  constructor(private readonly server: LanguageServer) {
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      this.view,
      this.mark,
      vscode.commands.registerCommand("bracmat.explain", (_uri: unknown, range?: Range) =>
        this.explain(range?.start ? range : undefined),
      ),
      this.view.onDidChangeSelection(({ selection }) => {
        this.markInEditor(selection[0]);
      }),
      this.view.onDidChangeVisibility(({ visible }) => {
        this.markInEditor(visible ? this.view.selection[0] : undefined);
      }),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document === this.shown?.document && document.version !== this.shown.version) {
          this.view.message = "The file has changed since this was explained.";
          this.markInEditor(undefined);
        }
      }),
    );
  }

  getChildren(part?: Part): Part[] {
    return part?.children ?? (this.shown ? [this.shown.root] : []);
  }

  getTreeItem(part: Part): vscode.TreeItem {
    const { Expanded, None } = vscode.TreeItemCollapsibleState;
    const item = new vscode.TreeItem(part.text, part.children.length > 0 ? Expanded : None);
    item.iconPath = new vscode.ThemeIcon(part.children.length > 0 ? "list-tree" : "circle-small");
    item.description = part.label;
    item.tooltip = `${part.text}\n${part.label}`;
    return item;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async explain(range: Range | undefined): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    if (!editor) {
      return;
    }
    const { document, selection } = editor;
    const version = document.version;
    const root = await this.server.execute<Part | null>(
      "bracmat.explainExpression",
      document.uri.toString(),
      range ?? { start: plain(selection.start), end: plain(selection.end) },
    );
    if (!root) {
      void vscode.window.showInformationMessage("There is no expression to explain here.");
      return;
    }
    this.markInEditor(undefined);
    this.shown = { root, document, version };
    this.view.message = "";
    this.changed.fire(undefined);
    await vscode.commands.executeCommand("setContext", "bracmat.hasExplanation", true);
    await vscode.commands.executeCommand(`${VIEW}.focus`);
  }

  private markInEditor(part: Part | undefined): void {
    const current = this.shown?.document.version === this.shown?.version;
    const range = part && current ? toRange(part.range) : undefined;
    for (const editor of vscode.window.visibleTextEditors) {
      if (editor.document === this.shown?.document) {
        editor.setDecorations(this.mark, range ? [range] : []);
        if (range) {
          editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
        }
      }
    }
  }
}

function plain({ line, character }: Position): Position {
  return { line, character };
}

function toRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}
