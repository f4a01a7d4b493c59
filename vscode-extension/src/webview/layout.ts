// Decides what the picture of a match consists of. Its size does not grow with the subject.
import type { Claim, Match } from "../match/protocol";

/** From `from` up to, but not including, `to`. */
export interface Span {
  from: number;
  to: number;
}

/** A stretch of the pattern's text. */
export interface Segment extends Span {
  text: string;
  /** How often it has been tried, if it is a sub-pattern with none inside it. */
  attempts?: number;
}

/** One element of the subject, a gap for many that are left out, or the place of an empty piece. */
export interface Cell extends Span {
  kind: "element" | "gap" | "empty";
}

/** A sub-pattern together with its piece. */
export interface Link {
  isCurrent: boolean;
  /** It has other links inside it. */
  encloses: boolean;
  name: string;
  piece: string;
  /** Indexes of segments and of cells. Either is missing if that end is not in the picture. */
  segments?: Span;
  cells?: Span;
}

export interface Layout {
  segments: Segment[];
  cells: Cell[];
  /** What has been taken, from left to right, and then what is offered. */
  links: Link[];
}

/** Subjects up to `whole` long are shown whole; of others, `edge` on either side of each split. */
const LIST = { whole: 16, edge: 2, opened: 20 };
const STRING = { whole: 64, edge: 10, opened: 80 };
const LONGEST_SEGMENT = 48;

/** `opened` holds the positions at which the user has opened a gap. */
export function layOut(match: Match, opened: number[] = []): Layout {
  const claims = [...match.taken, match.offered];
  const pattern = shownPattern(match);
  const partOf = (claim: Claim) => match.parts[claim.part ?? -1];
  const placeOf = (claim: Claim) => {
    const part = partOf(claim);
    return part?.pattern === pattern ? { from: part.start, to: part.end } : undefined;
  };
  const segments = cutPattern(
    match,
    pattern,
    claims.flatMap((claim) => placeOf(claim) ?? []),
  );
  const { cells, emptyCells } = cutSubject(match, claims, opened);

  const links = claims.map((claim): Link => {
    const part = partOf(claim);
    const text = part && match.patterns[part.pattern]?.text.slice(part.start, part.end);
    const empty = emptyCells.get(claim);
    return {
      isCurrent: claim === match.offered,
      encloses: claims.some((other) => other !== claim && holds(placeOf(claim), placeOf(other))),
      name: oneLine(text ?? "…"),
      piece: claim.text,
      segments: indexesWithin(placeOf(claim), segments, () => true),
      cells:
        empty === undefined
          ? indexesWithin(pieceOf(claim), cells, (cell) => cell.kind !== "empty")
          : { from: empty, to: empty + 1 },
    };
  });
  return { segments, cells, links: links.map((link) => widened(link, links)) };
}

/** The pattern that the current sub-pattern is written in. */
export function shownPattern(match: Match): number {
  return match.parts[match.current.part ?? -1]?.pattern ?? 0;
}

export function oneLine(text: string): string {
  const characters = Array.from(text.replace(/\s*\n\s*/g, " "));
  const kept = LONGEST_SEGMENT / 2 - 2;
  if (characters.length > LONGEST_SEGMENT) {
    characters.splice(kept, characters.length - 2 * kept, "…");
  }
  return characters.join("");
}

function cutPattern(match: Match, pattern: number, claimed: Span[]): Segment[] {
  const text = match.patterns[pattern]?.text ?? "";
  const leaves = match.parts.filter((part) => part.pattern === pattern && part.leaf);
  const cuts = [
    ...leaves.flatMap(({ start, end }) => [start, end]),
    ...claimed.flatMap(({ from, to }) => [from, to]),
  ];
  return between(cuts, text.length).map(({ from, to }) => ({
    from,
    to,
    text: oneLine(text.slice(from, to)),
    attempts: leaves.find(({ start, end }) => start === from && end === to)?.attempts,
  }));
}

function cutSubject({ kind, subject }: Match, claims: Claim[], opened: number[]) {
  const limits = kind === "string" ? STRING : LIST;
  const edge = subject.length <= limits.whole ? limits.whole : limits.edge;
  const cuts = claims.flatMap((claim) => [claim.from ?? 0, claim.to ?? 0]);
  const cells: Cell[] = [];
  const emptyCells = new Map<Claim, number>();

  const addEmpties = (position: number) => {
    for (const claim of claims.filter(({ from, to }) => from === position && to === position)) {
      emptyCells.set(claim, cells.length);
      cells.push({ kind: "empty", from: position, to: position });
    }
  };
  const addElements = (from: number, to: number) => {
    for (let position = from; position < to; position++) {
      cells.push({ kind: "element", from: position, to: position + 1 });
    }
  };

  for (const { from, to } of between(cuts, subject.length)) {
    addEmpties(from);
    const gap = { from: from + edge, to: to - edge };
    while (opened.includes(gap.from)) {
      gap.from += limits.opened;
    }
    if (gap.to - gap.from > edge) {
      addElements(from, gap.from);
      cells.push({ kind: "gap", ...gap });
      addElements(gap.to, to);
    } else {
      addElements(from, to);
    }
  }
  addEmpties(subject.length);
  return { cells, emptyCells };
}

/** The stretches that the cuts divide 0 to `length` into. */
function between(cuts: number[], length: number): Span[] {
  const ends = [...new Set([...cuts, length])].filter((cut) => cut > 0).sort((a, b) => a - b);
  return ends.map((to, i) => ({ from: ends[i - 1] ?? 0, to }));
}

function pieceOf({ from, to }: Claim): Span | undefined {
  return from === undefined || to === undefined ? undefined : { from, to };
}

function holds(outer: Span | undefined, inner: Span | undefined): boolean {
  return !!outer && !!inner && outer.from <= inner.from && inner.to <= outer.to;
}

function indexesWithin<T extends Span>(
  span: Span | undefined,
  items: T[],
  counts: (item: T) => boolean,
): Span | undefined {
  const inside = (item: T) => counts(item) && holds(span, item);
  const from = items.findIndex(inside);
  return from < 0 ? undefined : { from, to: items.findLastIndex(inside) + 1 };
}

/** An enclosing link also takes in the empty pieces that its inner links have at its ends. */
function widened(link: Link, links: Link[]): Link {
  if (!link.encloses || !link.cells) {
    return link;
  }
  const inner = links
    .filter((other) => holds(link.segments, other.segments))
    .flatMap((other) => other.cells ?? []);
  const from = Math.min(...inner.map((span) => span.from));
  return { ...link, cells: { from, to: Math.max(...inner.map((span) => span.to)) } };
}
