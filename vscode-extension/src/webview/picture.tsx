import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Match } from "../match/protocol";
import { formatCount } from "./description";
import { type Cell, layOut, type Link, type Span } from "./layout";
import type { Paged } from "./paged";
import { type Box, type Ribbon, Ribbons } from "./ribbons";
import { useSize } from "./size";

/** The pattern above the subject, with a ribbon from each sub-pattern to its piece. */
export function Picture({ match, pieces }: { match: Match; pieces: Paged<string> }) {
  const [opened, setOpened] = useState<number[]>([]);
  const { segments, cells, links } = useMemo(() => layOut(match, opened), [match, opened]);
  const [ribbons, setRibbons] = useState<Ribbon[]>([]);
  const frame = useRef<HTMLDivElement>(null);
  const patternRow = useRef<HTMLDivElement>(null);
  const subjectRow = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const texts = cells.map((cell) => (cell.kind === "element" ? pieces.get(cell.from) : ""));
  const contents = JSON.stringify(texts);

  function measure() {
    const origin = frame.current?.getBoundingClientRect();
    setRibbons(
      links.map((link) => ({
        link,
        above: boxOf(patternRow.current, link.segments, origin),
        below: boxOf(subjectRow.current, link.cells, origin),
      })),
    );
  }

  useLayoutEffect(() => {
    bringIntoView(patternRow.current, links.at(-1)?.segments);
    bringIntoView(subjectRow.current, links.at(-1)?.cells);
  }, [match, width]);
  useLayoutEffect(measure, [links, contents, width, height]);

  const linkAt = (side: "segments" | "cells", i: number) =>
    links.findLast(({ [side]: span }) => span && span.from <= i && i < span.to);

  return (
    <div class={`picture ${match.kind}`} ref={frame}>
      <Ribbons ribbons={ribbons} port={match.current.port} />
      <div
        class="row pattern"
        ref={patternRow}
        onScroll={measure}
        role="group"
        aria-label="Pattern"
      >
        {segments.map(({ text, attempts }, i) => (
          <span
            key={i}
            class={`segment ${roleOf(linkAt("segments", i))}`}
            title={sentence(linkAt("segments", i))}
            data-count={attempts && attempts > 1 ? `×${formatCount(attempts)}` : undefined}
          >
            {text}
          </span>
        ))}
      </div>
      <div class="flow" />
      <div
        class="row subject"
        ref={subjectRow}
        onScroll={measure}
        role="group"
        aria-label="Subject"
      >
        {cells.map((cell, i) => (
          <SubjectCell
            key={i}
            cell={cell}
            text={texts[i]}
            link={linkAt("cells", i)}
            match={match}
            open={() => {
              setOpened([...opened, cell.from]);
            }}
          />
        ))}
      </div>
      <ul class="spoken" aria-label="Pieces">
        {links.map((link, i) => (
          <li key={i}>{sentence(link)}</li>
        ))}
      </ul>
    </div>
  );
}

interface CellProps {
  cell: Cell;
  text: string | undefined;
  link: Link | undefined;
  match: Match;
  open: () => void;
}

function SubjectCell({ cell, text, link, match, open }: CellProps) {
  const classes = `cell ${cell.kind} ${roleOf(link)}`;
  if (cell.kind === "empty") {
    return <span class={classes} title={sentence(link)} />;
  }
  if (cell.kind === "gap") {
    return (
      <button class={classes} title="Show more" onClick={open}>
        {formatCount(cell.to - cell.from)} more
      </button>
    );
  }
  const isString = match.kind === "string";
  const separator = cell.to < match.subject.length ? match.subject.separator.trim() : "";
  return (
    <span
      class={classes}
      title={`Position ${formatCount(cell.from)}`}
      data-separator={separator || undefined}
      data-position={!isString || cell.from % 10 === 0 ? cell.from : undefined}
    >
      {isString ? visible(text ?? "·") : (text ?? "…")}
    </span>
  );
}

/** In a string, white space counts, so it must be seen. */
function visible(character: string): string {
  const code = character.charCodeAt(0);
  const known: Partial<Record<string, string>> = { " ": "␣", "\n": "↵", "\t": "⇥" };
  return known[character] ?? (code < 0x20 ? String.fromCharCode(0x2400 + code) : character);
}

function roleOf(link: Link | undefined): string {
  return link ? (link.isCurrent ? "offered" : "held") : "free";
}

export function sentence(link: Link | undefined): string | undefined {
  return (
    link && `${link.name} ${link.isCurrent ? "is offered" : "has taken"} ${link.piece || "nothing"}`
  );
}

function boxOf(row: Element | null, span: Span | undefined, origin?: DOMRect): Box | undefined {
  const first = span && row?.children[span.from]?.getBoundingClientRect();
  const last = span && row?.children[span.to - 1]?.getBoundingClientRect();
  const [x, y] = [origin?.left ?? 0, origin?.top ?? 0];
  return (
    first &&
    last && {
      left: first.left - x,
      right: last.right - x,
      top: first.top - y,
      bottom: first.bottom - y,
    }
  );
}

/** Scrolls only if the span is not wholly in view, so that the picture keeps still when it can. */
function bringIntoView(row: Element | null, span: Span | undefined): void {
  const box = boxOf(row, span, row?.getBoundingClientRect());
  if (row && box && (box.left < 0 || box.right > row.clientWidth)) {
    const slack = Math.max(row.clientWidth - (box.right - box.left), row.clientWidth / 4);
    row.scrollLeft += box.left - slack / 2;
  }
}
