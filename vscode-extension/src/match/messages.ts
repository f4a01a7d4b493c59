// What the extension and the match view's page say to each other.
import type { Attempt, Match } from "./protocol";

/** The lists that are too long to send whole. */
export interface Lists {
  attempts: Attempt[];
  pieces: string[];
}

/** `stop` numbers the debugger's stops, so that a late answer is not taken for a current one. */
export type ToPage =
  | { type: "stopped"; stop: number; match: Match | undefined }
  | ({ type: "fetched"; stop: number; first: number } & Partial<Lists>)
  | { type: "arrived" };

export type FromPage =
  | { type: "ready" }
  | { type: "fetch"; stop: number; list: keyof Lists; first: number; count: number }
  | { type: "goTo"; moment: number };
