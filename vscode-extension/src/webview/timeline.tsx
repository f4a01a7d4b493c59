import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Attempt, Match } from "../match/protocol";
import { Description, formatCount } from "./description";
import type { Paged } from "./paged";
import { useSize } from "./size";

const ROW = 22;
const DEEPEST_INDENT = 8;

/** Browsers cannot scroll further than some millions of pixels. Beyond this, a pixel counts more. */
const TALLEST = 8_000_000;

interface Props {
  match: Match;
  attempts: Paged<Attempt>;
  goTo: (moment: number) => void;
}

/** All attempts of the match. Only the rows in view exist. */
export function Timeline({ match, attempts, goTo }: Props) {
  const { length, complete } = match.timeline;
  const list = useRef<HTMLDivElement>(null);
  const { height } = useSize(list);
  const [scrolled, setScrolled] = useState(0);
  // The keyboard runs ahead of the debugger, which follows when the key is released.
  const [cursor, setCursor] = useState<{ index: number; released: boolean }>();
  const selected = cursor?.index ?? match.current.index;

  const fullHeight = Math.min(length * ROW, TALLEST);
  const scale = length * ROW > TALLEST ? (length * ROW - height) / (TALLEST - height) : 1;
  const offset = scrolled * scale;
  const first = Math.max(0, Math.floor(offset / ROW) - 5);
  const end = Math.min(length, Math.ceil((offset + height) / ROW) + 5);

  useLayoutEffect(() => {
    if (list.current) {
      const context = Math.min(2 * ROW, (height - ROW) / 2);
      const [earliest, latest] = [
        (selected + 1) * ROW + context - height,
        selected * ROW - context,
      ];
      list.current.scrollTop = Math.max(earliest, Math.min(latest, offset)) / scale;
      setScrolled(list.current.scrollTop);
    }
  }, [selected, height]);

  const destination = cursor?.released ? attempts.get(cursor.index)?.moment : undefined;
  useEffect(() => {
    if (destination !== undefined) {
      goTo(destination);
    }
  }, [destination]);
  useLayoutEffect(() => {
    setCursor((held) => (held?.released ? undefined : held));
  }, [match]);

  function onKeyDown(event: KeyboardEvent) {
    const page = Math.max(1, Math.floor(height / ROW) - 1);
    const moves: Partial<Record<string, number>> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -length,
      End: length,
    };
    const move = moves[event.key];
    if (move !== undefined && !event.altKey) {
      event.preventDefault();
      setCursor({ index: Math.max(0, Math.min(length - 1, selected + move)), released: false });
    }
  }

  function release() {
    setCursor((held) => held && { ...held, released: true });
  }

  return (
    <section class="timeline">
      <h2>
        Timeline
        <span class="progress">
          {formatCount(selected + 1)} of {complete ? "" : "the last "}
          {formatCount(length)}
        </span>
      </h2>
      <div
        class="attempts"
        ref={list}
        role="listbox"
        aria-label="Attempts"
        aria-activedescendant={`attempt-${selected}`}
        tabIndex={0}
        onScroll={(event) => {
          setScrolled(event.currentTarget.scrollTop);
        }}
        onKeyDown={onKeyDown}
        onKeyUp={release}
        onBlur={release}
      >
        <div class="extent" style={{ height: `${fullHeight}px` }}>
          {Array.from({ length: Math.max(0, end - first) }, (_, i) => first + i).map((index) => (
            <div
              key={index}
              id={`attempt-${index}`}
              class={index > selected ? "attempt later" : "attempt"}
              style={{ top: `${index * ROW - offset + scrolled}px` }}
              role="option"
              aria-selected={index === selected}
              aria-posinset={index + 1}
              aria-setsize={length}
              onClick={() => {
                setCursor({ index, released: true });
              }}
            >
              <Row attempt={attempts.get(index)} />
            </div>
          ))}
        </div>
      </div>
    </section>
  );
}

/** The bar shows where the piece lies in its subject, so that backtracking looks like stairs. */
function Row({ attempt }: { attempt: Attempt | undefined }) {
  if (!attempt) {
    return null;
  }
  const share = (count: number) => `${(100 * count) / Math.max(1, attempt.of)}%`;
  const indent = `${Math.min(attempt.depth, DEEPEST_INDENT) * 6}px`;
  return (
    <>
      <span class="description" style={{ paddingLeft: indent }} title={attempt.description}>
        <Description attempt={attempt} />
      </span>
      <span class="track">
        <span
          class={`bar port-${attempt.port}`}
          style={{ left: share(attempt.position), width: share(attempt.size) }}
        />
      </span>
    </>
  );
}
