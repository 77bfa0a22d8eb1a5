import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Segments } from "../../controls/segments.js";
import type { CodeFacts } from "../../jobs/describe.js";
import type { HitKind } from "../../model/damage.js";
import { curveLayout, neighbourOf, rowLayout, WIDTH } from "../../model/point-layout.js";
import type { SettingsProps } from "../../model/settings.js";
import {
  type Change,
  changeOf,
  isChanged,
  type Stage,
  type SymbolState,
  stateOf,
  type Words,
} from "../../model/symbols.js";
import { Axes, Marker, type MarkerProps } from "./markers.js";

interface Props extends SettingsProps {
  readonly code: CodeFacts;
  readonly words: Words;
  /** Whether a decoder is still at work on this word. */
  readonly isDecoding: boolean;
  readonly onHit: (position: number, kind: HitKind) => void;
}

const STAGES = { sent: "Sent", received: "Received", decoded: "Decoded" };
const LAYOUTS = { curve: "On the curve", rows: "In order" };
const TOOLS = { error: "Corrupts", erasure: "Erases" };
const ZOOMS = { whole: "All", near: "Zoom" };
const CHANGES = { repair: "corrected", miscorrection: "changed, to a wrong codeword" };
/** From this length on the points are too small to click without a zoom. */
const CROWDED_LENGTH = 500;
const MAGNIFICATION = 4;
const ARROWS: Readonly<Partial<Record<string, [number, number]>>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function describePosition({ curve }: CodeFacts, words: Words, position: number): string {
  const coordinates = curve?.places[position].coordinates;
  const point = coordinates ? `(${coordinates.join(", ")})` : "infinity";
  const symbols = (Object.keys(STAGES) as Stage[]).flatMap((stage) => {
    const symbol = words[stage]?.[position];
    return symbol === undefined ? [] : [symbol === null ? "erased" : `${stage} ${symbol}`];
  });
  return `Position ${position}${curve ? `, at ${point}` : ""}: ${symbols.join(", ")}`;
}

function Key({ state, change, name }: { state: SymbolState; change?: Change; name: string }): JSX.Element {
  return (
    <span>
      <svg viewBox="-11 -11 22 22" aria-hidden="true">
        <Marker x={0} y={0} radius={8.5} state={state} change={change} />
      </svg>
      {name}
    </span>
  );
}

export function PointsPanel({ settings, update, code, words, isDecoding, onHit }: Props): JSX.Element {
  const { sent, received, decoded } = words;
  const [stage, setStage] = useState<Stage>("received");
  const [tool, setTool] = useState<HitKind>("error");
  const [cursor, setCursor] = useState<number>();
  const [zoom, setZoom] = useState<keyof typeof ZOOMS>("whole");
  const magnification = zoom === "near" ? MAGNIFICATION : 1;
  const { curve } = code;
  const drawable = curve !== undefined && curve.variables.length > 1;
  const onCurve = drawable && settings.layout === "curve";
  const { height, spots, frame } = useMemo(
    () => (onCurve ? curveLayout(curve, magnification) : rowLayout(code.length)),
    [code, onCurve, magnification],
  );
  const plane = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = plane.current;
    box?.scrollTo((box.scrollWidth - box.clientWidth) / 2, (box.scrollHeight - box.clientHeight) / 2);
  }, [zoom]);
  const shown = words[stage];
  const change = useMemo(() => changeOf(words), [sent, decoded]);

  const markers = useMemo(() => {
    const all = spots.map((spot, j): MarkerProps => {
      if (j >= code.length) return { ...spot, state: "unused" };
      const symbol = shown?.[j];
      const label = symbol === null ? "?" : String(symbol ?? "");
      const ring = stage !== "sent" && isChanged(words, j) ? change : undefined;
      return { ...spot, state: stateOf(words, stage, j), label, change: ring, position: j };
    });
    // Where points overlap, the damaged ones lie on top.
    const layer = ({ state, change: ring }: MarkerProps): number => Number(state !== "plain" || ring !== undefined);
    return [...all.entries()]
      .sort(([, a], [, b]) => layer(a) - layer(b))
      .map(([j, marker]) => <Marker key={j} {...marker} />);
  }, [spots, stage, sent, received, decoded]);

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
  const undecoded = isDecoding ? "Decoding…" : "Nothing was decoded, so there is no word to show.";
  const absent = stage === "sent" ? "A pasted word has no sent codeword." : undecoded;
  const invitation = curve ? "Each point carries one symbol." : "The symbols stand in order, row by row.";

  return (
    <section class="panel points" aria-label="The word on the points">
      <header>
        <Segments label="Word shown" options={STAGES} value={stage} onChange={setStage} />
        {code.length >= CROWDED_LENGTH && <Segments label="Size" options={ZOOMS} value={zoom} onChange={setZoom} />}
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
        class={`plane ${zoom}`}
        style={{ "--zoom": magnification }}
        ref={plane}
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move a cursor within it.
        tabIndex={0}
        aria-label="Symbols. Arrow keys move, Enter corrupts or restores, Delete erases."
        onKeyDown={onKeyDown}
        onClick={(event) => hit(positionOf(event), event.shiftKey ? "erasure" : tool)}
        onPointerMove={(event) => setCursor(positionOf(event) ?? cursor)}
        onFocus={() => setCursor(cursor ?? 0)}
      >
        <svg viewBox={`0 0 ${WIDTH} ${height}`} aria-hidden="true">
          {frame && <Axes {...frame} />}
          {markers}
          {focus && <circle class="cursor" cx={focus.x} cy={focus.y} r={1.45 * focus.radius + 1 / magnification} />}
        </svg>
        {received && !shown && <p class="absent">{absent}</p>}
      </div>
      <p class="legend">
        <Key state="plain" name={sent ? "as sent" : "symbol"} />
        {sent && <Key state="error" name="error" />}
        <Key state="erased" name="erased" />
        <Key state="plain" change={change} name={CHANGES[change]} />
        {spots.length > code.length && <Key state="unused" name="unused" />}
      </p>
      <footer>
        <p class="note" role="status">
          {cursor === undefined ? invitation : describePosition(code, words, cursor)}
        </p>
        <Segments label="A click" look="labelled" options={TOOLS} value={tool} onChange={setTool} />
      </footer>
    </section>
  );
}
