import type { Port } from "../match/protocol";

/** Each port has a shape of its own, on a grid of 16, so that colour is never the only sign. */
const SHAPES: Record<Port, string> = {
  try: "M3 8h10M9 4l4 4-4 4",
  match: "M3 8.5l3.5 3.5L13 4.5",
  retry: "M12.7 9.7a5 5 0 1 1-.6-4.6M12.8 2.2v3.5H9.3",
  fail: "M4 4l8 8M12 4l-8 8",
  cut: "M4 2.5l6 8M12 2.5l-6 8M6.5 11.8a1.8 1.8 0 1 0 0 .01M9.5 11.8a1.8 1.8 0 1 1 0 .01",
};

export function PortIcon({ port }: { port: Port }) {
  return (
    <svg class={`icon port-${port}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={SHAPES[port]} />
    </svg>
  );
}
