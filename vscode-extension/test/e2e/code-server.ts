import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import manifest from "../../package.json";

const VSIX = path.resolve(`target/bracmat-${manifest.version}.vsix`);

/** A quiet, offline VS Code, whose terminal can be read as text. */
export const SETTINGS = {
  "chat.commandCenter.enabled": false,
  "debug.showInlineBreakpointCandidates": false,
  "editor.fontFamily": "JetBrains Mono, monospace",
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "git.enabled": false,
  "json.schemaDownload.enable": false,
  "remote.autoForwardPorts": false,
  "security.workspace.trust.startupPrompt": "never",
  "telemetry.telemetryLevel": "off",
  "terminal.integrated.gpuAcceleration": "off",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.enableExperiments": false,
  "workbench.startupEditor": "none",
};

export interface Setup {
  trusted?: boolean;
}

/** VS Code served on the loopback address, with the built VSIX installed and its state in `home`. */
export class CodeServer {
  private constructor(private readonly server: ChildProcess) {}

  static start(home: string, { trusted = true }: Setup): CodeServer {
    const command = execFileSync("test/e2e/install-code-server", { encoding: "utf8" }).trim();
    const folders = ["--user-data-dir", `${home}/data`, "--extensions-dir", `${home}/extensions`];
    const xdg = `${home}/xdg`;
    const env = {
      ...process.env,
      XDG_CONFIG_HOME: xdg,
      XDG_DATA_HOME: xdg,
      XDG_CACHE_HOME: xdg,
      EXTENSIONS_GALLERY: "{}",
    };
    execFileSync(command, [...folders, "--install-extension", VSIX], { env });

    mkdirSync(`${home}/data/User`, { recursive: true });
    writeFileSync(`${home}/data/User/settings.json`, JSON.stringify(SETTINGS));

    const flags = [
      ...["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-proxy"],
      ...["--disable-telemetry", "--disable-update-check", "--disable-getting-started-override"],
      ...["--app-name", "VS Code"],
      ...(trusted ? ["--disable-workspace-trust"] : []),
    ];
    const server = spawn(command, [...folders, ...flags], { env, detached: true });
    const started = new CodeServer(server);
    process.once("exit", () => {
      started.kill();
    });
    for (const signal of ["SIGINT", "SIGTERM"]) {
      process.once(signal, () => process.exit(1));
    }
    return started;
  }

  /** The address, once the server listens. */
  address(): Promise<string> {
    let log = "";
    return new Promise((resolve, reject) => {
      const read = (chunk: Buffer) => {
        log += chunk.toString();
        const address = /listening on (http:\S+)\s/.exec(log)?.[1];
        if (address) {
          resolve(address);
        }
      };
      this.server.stdout?.on("data", read);
      this.server.stderr?.on("data", read);
      this.server.once("exit", () => {
        reject(new Error(`code-server ended:\n${log}`));
      });
    });
  }

  async stop(): Promise<void> {
    if (this.kill()) {
      await once(this.server, "exit");
    }
  }

  /** Ends the whole process group, which the JVMs are in too. */
  private kill(): boolean {
    const { pid, exitCode, signalCode } = this.server;
    return pid !== undefined && exitCode === null && !signalCode && process.kill(-pid, "SIGKILL");
  }
}
