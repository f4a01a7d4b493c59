import type { Attempt, Match } from "../match/protocol";
import { Description } from "./description";
import { PortIcon } from "./icons";
import { layOut, oneLine, shownPattern } from "./layout";
import type { Paged } from "./paged";
import { Picture } from "./picture";
import { Timeline } from "./timeline";

interface Props {
  match: Match;
  pieces: Paged<string>;
  attempts: Paged<Attempt>;
  goTo: (moment: number) => void;
}

export function MatchPage({ match, pieces, attempts, goTo }: Props) {
  return (
    <main>
      <section class="stage">
        <h1 class="description" aria-live="polite" data-moment={match.current.moment}>
          <Description attempt={match.current} />
        </h1>
        <Whereabouts match={match} />
        <Picture match={match} pieces={pieces} />
        <footer>
          <Reason match={match} goTo={goTo} />
          <Facts match={match} />
        </footer>
      </section>
      <Timeline match={match} attempts={attempts} goTo={goTo} />
    </main>
  );
}

export function NoMatchPage() {
  return (
    <main class="idle">
      <h1>Not in a match</h1>
      <p>
        When the debugger stops at <code>subject:pattern</code>, choose <strong>Step Into</strong>{" "}
        to see each attempt here.
      </p>
    </main>
  );
}

/** How the match has got to this pattern and this subject, if they are not the outermost. */
function Whereabouts({ match }: { match: Match }) {
  const via = match.patterns[shownPattern(match)]?.via;
  const within = match.subject.within.at(-1);
  return (
    <p class="whereabouts">
      {via && (
        <span>
          Pattern reached through <code>{oneLine(via)}</code>
        </span>
      )}
      {within && (
        <span title={match.subject.within.join("\n")}>
          Subject inside <code>{within}</code>
        </span>
      )}
    </p>
  );
}

function Reason({ match: { reason, furthest, current }, goTo }: Pick<Props, "match" | "goTo">) {
  const words = furthest?.reason ?? reason;
  return (
    words && (
      <p class="reason" role="status">
        <PortIcon port={current.port === "cut" ? "cut" : "fail"} />
        <span>{words}</span>
        {furthest && (
          <button
            onClick={() => {
              goTo(furthest.moment);
            }}
          >
            Go to the furthest attempt
          </button>
        )}
      </p>
    )
  );
}

/** The bindings, and those claims for which the picture has no ribbon. */
function Facts({ match }: { match: Match }) {
  const unseen = layOut(match).links.filter(
    (link) => !link.isCurrent && !(link.segments && link.cells),
  );
  return (
    <div class="facts">
      <Pairs title="Bindings" sign="=" pairs={match.bindings} />
      {unseen.length > 0 && (
        <Pairs
          title="Also taken"
          sign="←"
          pairs={unseen.map(({ name, piece }) => ({ name, value: piece || "nothing" }))}
        />
      )}
    </div>
  );
}

function Pairs({ title, sign, pairs }: { title: string; sign: string; pairs: Match["bindings"] }) {
  return (
    <div class="pairs" role="group" aria-label={title}>
      <h2>{title}</h2>
      {pairs.length === 0 && <span class="none">none yet</span>}
      {pairs.map(({ name, value }, i) => (
        <code key={i} title={value}>
          <span class="name">{name}</span> {sign} {value}
        </code>
      ))}
    </div>
  );
}
