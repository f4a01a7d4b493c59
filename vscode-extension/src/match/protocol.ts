// What the debug adapter tells about a match. docs/debug-protocol.md explains each field.

export interface Match {
  id: number;
  kind: "tree" | "string";
  patterns: PatternText[];
  parts: Part[];
  subject: Subject;
  current: Attempt;
  offered: Claim;
  taken: Claim[];
  bindings: { name: string; value: string }[];
  reason?: string;
  furthest?: { moment: number; part?: number; reason: string };
  timeline: { length: number; complete: boolean; attempts: Attempt[] };
}

export interface PatternText {
  text: string;
  via?: string;
}

export interface Part {
  pattern: number;
  start: number;
  end: number;
  leaf: boolean;
  attempts: number;
  range?: { path: string; line: number; column: number; endLine: number; endColumn: number };
}

export interface Subject {
  within: string[];
  separator: " " | "+" | "*" | "";
  length: number;
  first: number;
  pieces: string[];
}

export interface Claim {
  part?: number;
  text: string;
  from?: number;
  to?: number;
}

export type Port = "try" | "match" | "retry" | "fail" | "cut";

export interface Attempt {
  index: number;
  moment: number;
  port: Port;
  part?: number;
  depth: number;
  position: number;
  size: number;
  of: number;
  description: string;
}
