import * as vscode from "vscode";
import { LanguageClient, RevealOutputChannelOn, State } from "vscode-languageclient/node";
import { JAVA_SETTING, type Toolchain } from "../runtime/toolchain";

/** The language server's process, with its log and its entry in the language status. */
export class LanguageServer implements vscode.Disposable {
  private readonly log = vscode.window.createOutputChannel("Bracmat", { log: true });
  private readonly status = vscode.languages.createLanguageStatusItem("bracmat.server", "bracmat");
  private readonly subscriptions: vscode.Disposable;
  /** Each start waits for the one before, so that there is never a second process. */
  private client: Promise<LanguageClient | undefined> = Promise.resolve(undefined);

  constructor(private readonly toolchain: Toolchain) {
    this.status.name = "Bracmat Language Server";
    this.subscriptions = vscode.Disposable.from(
      this.log,
      this.status,
      vscode.commands.registerCommand("bracmat.restartServer", () => this.restart()),
      vscode.commands.registerCommand("bracmat.showLog", () => {
        this.log.show();
      }),
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration(JAVA_SETTING)) {
          void this.restart();
        } else if (change.affectsConfiguration("bracmat")) {
          void this.announceSettings();
        }
      }),
    );
    void this.restart();
  }

  /** The server's answer, or nothing if it does not run. */
  async execute<T>(command: string, ...args: unknown[]): Promise<T | undefined> {
    const client = await this.client;
    return client?.sendRequest("workspace/executeCommand", { command, arguments: args });
  }

  async stop(): Promise<void> {
    const client = await this.client;
    await client?.dispose().catch((error: unknown) => {
      this.log.warn("The server did not shut down in order.", error);
    });
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  /** The server then asks for those that it wants. */
  private async announceSettings(): Promise<void> {
    const client = await this.client;
    await client?.sendNotification("workspace/didChangeConfiguration", { settings: {} });
  }

  private async restart(): Promise<void> {
    this.client = this.stop().then(() => this.start());
    await this.client;
  }

  private async start(): Promise<LanguageClient | undefined> {
    this.show(State.Starting);
    const command = await this.toolchain.command("lsp");
    if (!command) {
      this.show(State.Stopped);
      return undefined;
    }
    this.log.info(`Starting ${[command.program, ...command.args].join(" ")}`, command.env);
    const env = { ...process.env, ...command.env };
    const client = new LanguageClient(
      "bracmat",
      "Bracmat",
      { command: command.program, args: command.args, options: { env } },
      {
        documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "bracmat" })),
        diagnosticCollectionName: "bracmat",
        outputChannel: this.log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        middleware: {
          // The debugger selects each step, and a selection gets a light bulb.
          provideCodeActions: (document, range, context, token, next) =>
            vscode.debug.activeStackItem &&
            !range.isEmpty &&
            context.triggerKind === vscode.CodeActionTriggerKind.Automatic
              ? []
              : next(document, range, context, token),
          // The server's code action names its command; here that opens the view.
          executeCommand: (name, args: unknown[], next): unknown =>
            name === "bracmat.explainExpression"
              ? vscode.commands.executeCommand("bracmat.explain", ...args)
              : next(name, args),
        },
      },
    );
    client.onDidChangeState(({ newState }) => {
      this.show(newState);
    });
    // The client tells the user itself why it could not start.
    return client.start().then(
      () => client,
      () => undefined,
    );
  }

  private show(state: State): void {
    const { Error, Information } = vscode.LanguageStatusSeverity;
    const stopped = state !== State.Starting && state !== State.Running;
    this.status.busy = state === State.Starting;
    this.status.severity = stopped ? Error : Information;
    this.status.text = stopped ? "Bracmat server stopped" : "Bracmat server";
    this.status.command = stopped
      ? { command: "bracmat.restartServer", title: "Restart" }
      : { command: "bracmat.showLog", title: "Show Log" };
  }
}
