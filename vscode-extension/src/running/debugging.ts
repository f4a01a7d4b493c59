import * as vscode from "vscode";
import type { Toolchain } from "../runtime/toolchain";
import { savedProgram } from "./files";
import { mayRun } from "./trust";

/** F5, with or without a `launch.json`, and the Debug button. */
export function registerDebugging(toolchain: Toolchain): vscode.Disposable {
  const adapter = () => (mayRun() ? toolchain.command("dap") : undefined);

  async function debug(given?: vscode.Uri) {
    const program = mayRun() ? await savedProgram(given) : undefined;
    if (program) {
      const folder = vscode.workspace.getWorkspaceFolder(program);
      await vscode.debug.startDebugging(folder, launchOf(program));
    }
  }

  return vscode.Disposable.from(
    vscode.commands.registerCommand("bracmat.debug", debug),
    vscode.debug.registerDebugConfigurationProvider("bracmat", {
      async resolveDebugConfiguration(_folder, configuration) {
        // Giving up here leaves our own message as the only one.
        if (!(await adapter())) {
          return undefined;
        }
        // By default only the first run would show where its output goes.
        configuration.internalConsoleOptions ??= "openOnSessionStart";
        if (configuration.request) {
          return configuration;
        }
        const program = await savedProgram();
        return program && { ...configuration, ...launchOf(program) };
      },
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory("bracmat", {
      async createDebugAdapterDescriptor({ workspaceFolder }) {
        const command = await adapter();
        const options = { env: command?.env, cwd: workspaceFolder?.uri.fsPath };
        return command && new vscode.DebugAdapterExecutable(command.program, command.args, options);
      },
    }),
  );
}

function launchOf(program: vscode.Uri): vscode.DebugConfiguration {
  return {
    type: "bracmat",
    request: "launch",
    name: vscode.workspace.asRelativePath(program),
    program: program.fsPath,
  };
}
