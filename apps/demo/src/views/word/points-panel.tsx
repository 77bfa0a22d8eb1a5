import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Segments } from "../../controls/segments.js";
import type { CodeFacts } from "../../jobs/describe.js";
import type { HitKind } from "../../model/damage.js";
import { curveLayout, neighbourOf, rowLayout, WIDTH } from "../../model/point-layout.js";
import type { SettingsProps } from "../../model/settings.js";
import { Axes, Marker, type SymbolState } from "./markers.js";

type Stage = "sent" | "received" | "decoded";
type Words = Readonly<Record<Stage, ArrayLike<number | null> | undefined>>;

interface Props extends SettingsProps {
  readonly code: CodeFacts;
  readonly words: Words;
  readonly onHit: (position: number, kind: HitKind) => void;
}

const STAGES = { sent: "Sent", received: "Received", decoded: "Decoded" };
const LAYOUTS = { curve: "On the curve", rows: "In order" };
const TOOLS = { error: "Corrupts", erasure: "Erases" };
const ARROWS: Readonly<Partial<Record<string, [number, number]>>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function describePosition({ places }: CodeFacts, words: Words, position: number): string {
  const { coordinates } = places[position];
  const symbols = (Object.keys(STAGES) as Stage[]).flatMap((stage) => {
    const symbol = words[stage]?.[position];
    return symbol === undefined ? [] : [symbol === null ? "erased" : `${stage} ${symbol}`];
  });
  return `Position ${position + 1}, at ${coordinates ? `(${coordinates.join(", ")})` : "infinity"}: ${symbols.join(", ")}`;
}

function Key({ state, corrected, name }: { state: SymbolState; corrected?: boolean; name: string }): JSX.Element {
  return (
    <span>
      <svg viewBox="-11 -11 22 22" aria-hidden="true">
        <Marker x={0} y={0} radius={8.5} state={state} corrected={corrected} />
      </svg>
      {name}
    </span>
  );
}

export function PointsPanel({ settings, update, code, words, onHit }: Props): JSX.Element {
  const { sent, received, decoded } = words;
  const [stage, setStage] = useState<Stage>("received");
  const [tool, setTool] = useState<HitKind>("error");
  const [cursor, setCursor] = useState<number>();
  const drawable = code.variables.length > 1;
  const onCurve = drawable && settings.layout === "curve";
  const { height, spots, frame } = useMemo(
    () => (onCurve ? curveLayout(code) : rowLayout(code.length)),
    [code, onCurve],
  );
  const shown = words[stage];

  const markers = useMemo(
    () =>
      spots.map((spot, j) => {
        if (j >= code.length) return <Marker key={j} {...spot} state="unused" />;
        const symbol = shown?.[j];
        const state = symbol === null ? "erased" : shown && sent && symbol !== sent[j] ? "error" : "plain";
        const corrected = stage !== "sent" && decoded && received?.[j] !== null && decoded[j] !== received?.[j];
        const label = symbol === null ? "?" : String(symbol ?? "");
        return <Marker key={j} {...spot} state={state} label={label} corrected={corrected} position={j} />;
      }),
    [spots, stage, sent, received, decoded],
  );

  const positionOf = ({ target }: Event): number | undefined => {
    const position = (target as Element).closest<SVGElement>("[data-position]")?.dataset.position;
    return position === undefined ? undefined : Number(position);
  };
  const hit = (position: number | undefined, kind: HitKind): void => {
    if (position === undefined) return;
    setCursor(position);
    setStage("received");
    onHit(position, kind);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [arrow, at] = [ARROWS[event.key], cursor ?? 0];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (arrow) setCursor(neighbourOf(spots.slice(0, code.length), at, ...arrow));
    else if (event.key === "Enter" || event.key === " ") hit(at, tool);
    else if (event.key === "Delete" || event.key === "Backspace") hit(at, "erasure");
    else return;
    event.preventDefault();
  };
  const focus = cursor === undefined ? undefined : spots[cursor];
  const absent = stage === "sent" ? "A pasted word has no sent codeword." : "There is no decoded word to show.";

  return (
    <section class="panel points" aria-label="The word on the points">
      <header>
        <Segments label="Word shown" options={STAGES} value={stage} onChange={setStage} />
        {drawable && (
          <Segments
            label="Layout"
            options={LAYOUTS}
            value={settings.layout}
            onChange={(layout) => update({ layout })}
          />
        )}
      </header>
      <div
        class="plane"
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move a cursor within it.
        tabIndex={0}
        aria-label="Symbols. Arrow keys move, Enter corrupts or restores, Delete erases."
        onKeyDown={onKeyDown}
        onClick={(event) => hit(positionOf(event), event.shiftKey ? "erasure" : tool)}
        onPointerOver={(event) => setCursor(positionOf(event) ?? cursor)}
        onFocus={() => setCursor(cursor ?? 0)}
      >
        <svg viewBox={`0 0 ${WIDTH} ${height}`} aria-hidden="true">
          {frame && <Axes {...frame} />}
          {markers}
          {focus && <circle class="cursor" cx={focus.x} cy={focus.y} r={1.45 * focus.radius + 1} />}
        </svg>
      </div>
      <p class="legend">
        <Key state="plain" name={sent ? "as sent" : "symbol"} />
        {sent && <Key state="error" name="error" />}
        <Key state="erased" name="erased" />
        <Key state="plain" corrected name="changed by the decoder" />
        {spots.length > code.length && <Key state="unused" name="not in the code" />}
      </p>
      <footer>
        <p class="note" role="status">
          {received && !shown
            ? absent
            : cursor === undefined
              ? "Each point of the curve carries one symbol."
              : describePosition(code, words, cursor)}
        </p>
        <Segments label="A click" look="labelled" options={TOOLS} value={tool} onChange={setTool} />
      </footer>
    </section>
  );
}
