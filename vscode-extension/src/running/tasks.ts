import * as path from "node:path";
import * as vscode from "vscode";
import type { Toolchain } from "../runtime/toolchain";
import { folderOf, savedProgram } from "./files";
import { mayRun } from "./trust";

/** A task that runs `bracmat ARGS`. */
interface Definition extends vscode.TaskDefinition {
  args: string[];
  cwd?: string;
}

type Scope = vscode.WorkspaceFolder | vscode.TaskScope;

/** The Run button, and the tasks of type `bracmat`. */
export function registerTasks(toolchain: Toolchain): vscode.Disposable {
  async function task(definition: Definition, scope: Scope, name: string, matchers: string[] = []) {
    const command = mayRun() ? await toolchain.command(...definition.args) : undefined;
    if (!command) {
      return undefined;
    }
    const options = { env: command.env, cwd: definition.cwd };
    const execution = new vscode.ProcessExecution(command.program, command.args, options);
    return new vscode.Task(definition, scope, name, "bracmat", execution, matchers);
  }

  async function check(folder: vscode.WorkspaceFolder) {
    const made = await task({ type: "bracmat", args: ["check", "."] }, folder, "check", [
      "$bracmat",
    ]);
    if (made) {
      made.detail = "Find errors and warnings in all Bracmat files";
      made.group = vscode.TaskGroup.Build;
    }
    return made;
  }

  async function run(given?: vscode.Uri) {
    const program = mayRun() ? await savedProgram(given) : undefined;
    if (!program) {
      return;
    }
    const made = await task(
      { type: "bracmat", args: ["run", program.fsPath], cwd: folderOf(program) },
      vscode.workspace.getWorkspaceFolder(program) ?? vscode.TaskScope.Workspace,
      `run ${path.basename(program.fsPath)}`,
    );
    if (made) {
      made.presentationOptions = { echo: false, clear: true, showReuseMessage: false };
      await vscode.tasks.executeTask(made);
    }
  }

  return vscode.Disposable.from(
    vscode.commands.registerCommand("bracmat.run", run),
    vscode.tasks.registerTaskProvider("bracmat", {
      async provideTasks() {
        const folders = vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders : [];
        const tasks = await Promise.all((folders ?? []).map(check));
        return tasks.filter((made) => made !== undefined);
      },
      resolveTask: ({ definition, scope, name }) =>
        task(definition as Definition, scope ?? vscode.TaskScope.Workspace, name),
    }),
  );
}
