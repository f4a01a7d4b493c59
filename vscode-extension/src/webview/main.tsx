import { render } from "preact";
import type { FromPage, Lists, ToPage } from "../match/messages";
import type { Attempt, Match } from "../match/protocol";
import { MatchPage, NoMatchPage } from "./page";
import { Paged } from "./paged";

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

const extension = acquireVsCodeApi();
const pieces = new Paged<string>(fetcher("pieces"));
const attempts = new Paged<Attempt>(fetcher("attempts"));
let stop = 0;
let match: Match | undefined;

// VS Code gives the editor the focus at every stop. On a trip that began here, it is taken back.
let travelling = false;

function fetcher(list: keyof Lists) {
  return (first: number, count: number) => {
    extension.postMessage({ type: "fetch", stop, list, first, count });
  };
}

function goTo(moment: number) {
  travelling = true;
  extension.postMessage({ type: "goTo", moment });
}

function keepFocus() {
  if (travelling) {
    document.querySelector<HTMLElement>(".attempts")?.focus();
  }
}

function receive(message: ToPage) {
  if (message.type === "arrived") {
    keepFocus();
    travelling = false;
  } else if (message.type === "stopped") {
    ({ stop, match } = message);
    if (match) {
      const { id, subject, timeline } = match;
      pieces.reset(JSON.stringify([id, subject.length, subject.within]));
      pieces.put(subject.first, subject.pieces);
      attempts.reset(timeline.complete ? `${id}` : `${id} ${timeline.length}`);
      attempts.put(timeline.attempts[0]?.index ?? 0, timeline.attempts);
    }
  } else if (message.stop === stop) {
    pieces.put(message.first, message.pieces ?? []);
    attempts.put(message.first, message.attempts ?? []);
  }
  render(
    match ? <MatchPage key={match.id} {...{ match, pieces, attempts, goTo }} /> : <NoMatchPage />,
    document.body,
  );
}

window.addEventListener("message", (event: MessageEvent<ToPage>) => {
  receive(event.data);
});
window.addEventListener("blur", () => setTimeout(keepFocus));
extension.postMessage({ type: "ready" });
