import type { Attempt } from "../match/protocol";
import { PortIcon } from "./icons";

/** An attempt in the debugger's words, which start with its port. */
export function Description({ attempt: { port, description } }: { attempt: Attempt }) {
  return (
    <>
      <PortIcon port={port} />
      <span class={`port port-${port}`}>{port}</span>{" "}
      <span class="words">{description.replace(`${port} `, "")}</span>
    </>
  );
}

export function formatCount(count: number): string {
  return count.toLocaleString("en");
}
