import type { Port } from "../match/protocol";
import { PortIcon } from "./icons";
import type { Link } from "./layout";

/** A rectangle in the picture, in pixels. */
export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** Where a link's sub-pattern and piece have come to lie. */
export interface Ribbon {
  link: Link;
  above: Box | undefined;
  below: Box | undefined;
}

const TONES = 3;
const RADIUS = 5;

/** Draws each sub-pattern and its piece as one shape, which ties them together without colour. */
export function Ribbons({ ribbons, port }: { ribbons: Ribbon[]; port: Port }) {
  const current = ribbons.find(({ link }) => link.isCurrent);
  const badge = current?.link.encloses ? undefined : waist(current?.above, current?.below);
  return (
    <>
      <svg class="ribbons" aria-hidden="true">
        {ribbons.map((ribbon, i) => (
          <Shape
            key={i}
            {...ribbon}
            tone={ribbon === current ? `current ${port}` : `taken${(i % TONES) + 1}`}
          />
        ))}
      </svg>
      {badge && (
        <div class={`badge port-${port}`} style={badge}>
          <PortIcon port={port} />
        </div>
      )}
    </>
  );
}

function Shape({ link, above, below, tone }: Ribbon & { tone: string }) {
  const margin = link.encloses ? 4 : 0;
  const [top, bottom] = [
    above && grown(above, margin + 4, margin),
    below && grown(below, margin, margin),
  ];
  const outline = top && bottom ? joined(top, bottom) : joined(...halves(top ?? bottom));
  return <path class={`ribbon ${tone} ${link.encloses ? "encloses" : ""}`} d={outline} />;
}

function grown({ left, right, top, bottom }: Box, x: number, y: number): Box {
  return { left: left - x, right: right + x, top: top - y, bottom: bottom + y };
}

/** A box on its own is drawn as its two halves joined. */
function halves(box: Box = { left: 0, right: 0, top: 0, bottom: 0 }): [Box, Box] {
  const middle = (box.top + box.bottom) / 2;
  return [
    { ...box, bottom: middle },
    { ...box, top: middle },
  ];
}

/** The outline of two boxes and the band that flows from one to the other. */
function joined(a: Box, b: Box): string {
  const bend = (a.bottom + b.top) / 2;
  const r = RADIUS;
  return `M ${a.left} ${a.top + r} q 0 ${-r} ${r} ${-r} H ${a.right - r} q ${r} 0 ${r} ${r}
    V ${a.bottom} C ${a.right} ${bend} ${b.right} ${bend} ${b.right} ${b.top}
    V ${b.bottom - r} q 0 ${r} ${-r} ${r} H ${b.left + r} q ${-r} 0 ${-r} ${-r}
    V ${b.top} C ${b.left} ${bend} ${a.left} ${bend} ${a.left} ${a.bottom} Z`;
}

function waist(a: Box | undefined, b: Box | undefined) {
  return (
    a &&
    b && {
      left: `${(a.left + a.right + b.left + b.right) / 4}px`,
      top: `${(a.bottom + b.top) / 2}px`,
    }
  );
}
