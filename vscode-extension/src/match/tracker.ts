import type { DebugProtocol } from "@vscode/debugprotocol";
import * as vscode from "vscode";
import type { Match } from "./protocol";

export interface StoppedMatch {
  session: vscode.DebugSession;
  match: Match;
}

const RESUMING = new Set(["continue", "next", "stepIn", "stepOut", "reverseContinue", "restart"]);

/** A step that stops again sooner than this does not blank what is shown. */
const LINGER_MS = 750;

/** Knows in which match, if any, the debugger has stopped. */
export class MatchTracker implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<StoppedMatch | undefined>();
  readonly onDidChange = this.changed.event;
  current: StoppedMatch | undefined;
  private lingering: NodeJS.Timeout | undefined;

  private readonly subscriptions = vscode.Disposable.from(
    this.changed,
    vscode.debug.registerDebugAdapterTrackerFactory("bracmat", {
      createDebugAdapterTracker: (session) => ({
        onDidSendMessage: (message: DebugProtocol.Event | DebugProtocol.Response) => {
          this.observe(session, message);
        },
      }),
    }),
    vscode.debug.onDidTerminateDebugSession((session) => {
      if (session === this.current?.session) {
        this.set(undefined);
      }
    }),
  );

  dispose(): void {
    clearTimeout(this.lingering);
    this.subscriptions.dispose();
  }

  private observe(
    session: vscode.DebugSession,
    message: DebugProtocol.Event | DebugProtocol.Response,
  ): void {
    if ("event" in message) {
      if (message.event === "bracmat/match") {
        const match = (message.body as { match?: Match } | undefined)?.match;
        this.set(match && { session, match });
      }
    } else if (RESUMING.has(message.command) && message.success) {
      if (session === this.current?.session) {
        clearTimeout(this.lingering);
        this.lingering = setTimeout(() => {
          this.set(undefined);
        }, LINGER_MS);
      }
    }
  }

  private set(stopped: StoppedMatch | undefined): void {
    clearTimeout(this.lingering);
    this.current = stopped;
    this.changed.fire(stopped);
  }
}
