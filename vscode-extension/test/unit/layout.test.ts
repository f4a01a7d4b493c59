import assert from "node:assert/strict";
import { describe, it } from "node:test";
import type { Match } from "../../src/match/protocol";
import { layOut } from "../../src/webview/layout";

/** A sub-pattern's text, and the positions of its piece. The last is the one that is offered. */
type Claimed = [string, number?, number?];

function matchOf(pattern: string, length: number, claimed: Claimed[]): Match {
  const claims = claimed.map(([, from, to], part) => ({ part, text: "", from, to }));
  const parts = claimed.map(([text]) => {
    const start = pattern.indexOf(text);
    return { pattern: 0, start, end: start + text.length, leaf: !text.includes(" "), attempts: 1 };
  });
  return {
    kind: "tree",
    patterns: [{ text: pattern }],
    parts,
    subject: { length },
    current: { part: parts.length - 1 },
    taken: claims.slice(0, -1),
    offered: claims.at(-1),
  } as Match;
}

/** The cells as text, and each link as the text that it covers above and below. */
function drawn(match: Match, opened?: number[]) {
  const { segments, cells, links } = layOut(match, opened);
  const names = cells.map(
    ({ kind, from, to }) => ({ element: `${from}`, gap: `(${to - from})`, empty: "|" })[kind],
  );
  const texts = segments.map(({ text }) => text);
  return {
    pattern: texts.join(""),
    subject: names.join(" "),
    links: links.map((link) => [
      link.segments && texts.slice(link.segments.from, link.segments.to).join(""),
      link.cells && names.slice(link.cells.from, link.cells.to).join(" "),
    ]),
  };
}

describe("the picture of a match", () => {
  it("links each sub-pattern to its piece", () => {
    assert.deepEqual(
      drawn(
        matchOf("?a %b ?c", 5, [
          ["?a", 0, 2],
          ["%b", 2, 3],
        ]),
      ),
      {
        pattern: "?a %b ?c",
        subject: "0 1 2 3 4",
        links: [
          ["?a", "0 1"],
          ["%b", "2"],
        ],
      },
    );
  });

  it("gives each empty piece a place of its own", () => {
    const { subject, links } = drawn(
      matchOf("?a ?b ?c ?d", 1, [
        ["?a", 0, 0],
        ["?b", 0, 0],
        ["?c", 0, 1],
        ["?d", 1, 1],
      ]),
    );
    assert.equal(subject, "| | 0 |");
    assert.deepEqual(links, [
      ["?a", "|"],
      ["?b", "|"],
      ["?c", "0"],
      ["?d", "|"],
    ]);
  });

  it("lets a group enclose the empty pieces at its ends", () => {
    const match = matchOf("?a %b", 1, [
      ["?a", 0, 0],
      ["%b", 0, 1],
      ["?a %b", 0, 1],
    ]);
    assert.deepEqual(drawn(match).links[2], ["?a %b", "| 0"]);
    assert.deepEqual(
      layOut(match).links.map((link) => link.encloses),
      [false, false, true],
    );
  });

  it("shows only the ends of long pieces, until a gap is opened", () => {
    const match = matchOf("?a %b ?c", 100_000, [
      ["?a", 0, 500],
      ["%b", 500, 501],
    ]);
    assert.equal(drawn(match).subject, "0 1 (496) 498 499 500 501 502 (99495) 99998 99999");
    assert.match(drawn(match, [2, 22]).subject, /^0 1 2 .* 40 41 \(456\) 498 /);
  });

  it("has no end below for a piece of another subject", () => {
    assert.deepEqual(drawn(matchOf("?a.?b", 1, [["?a"], ["?b", 0, 1]])).links[0], [
      "?a",
      undefined,
    ]);
  });

  it("puts a pattern on one line, and shortens long stretches", () => {
    const { pattern } = drawn(matchOf(`  ?a\r\n    (${"😀".repeat(99)})`, 1, [["?a", 0, 1]]));
    assert.equal(pattern, `  ?a (${"😀".repeat(20)}…${"😀".repeat(21)})`);
  });
});
