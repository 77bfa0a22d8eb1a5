import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { CodeParameters } from "../../controls/formula.js";
import type { Arrival } from "../../jobs/picture.js";
import { counted, formatTime } from "../../model/format.js";
import { COLOURS, PICTURE } from "../../model/picture-codes.js";

interface Props {
  readonly title: string;
  readonly arrival: Arrival | undefined;
  /** What to say of a picture that no code carries. */
  readonly note?: string;
  /** Whether each block is a row of the picture. */
  readonly inRows?: boolean;
  readonly judged: boolean;
}

const { width, height } = PICTURE;

function score({ wrongPixels, progress }: Arrival): string {
  if (progress < 1) return `${counted(wrongPixels, "wrong pixel")} so far`;
  if (wrongPixels === 0) return "✓ No wrong pixel";
  return `${counted(wrongPixels, "wrong pixel")} (${Number(((100 * wrongPixels) / (width * height)).toPrecision(2))}%)`;
}

function codingNote(coding: NonNullable<Arrival["coding"]>, inRows: boolean): string {
  const { radius, blocks, lostBlocks, milliseconds } = coding;
  const reach = inRows ? `Reaches ${Math.floor(radius / COLOURS)} pixels a row` : `Corrects ${radius} errors a block`;
  const total = counted(blocks, inRows ? "row" : "block");
  return `${reach}. Lost ${lostBlocks} of ${total}, decoded in ${formatTime(milliseconds)}.`;
}

export function ArrivalFigure({ title, arrival, note, inRows = false, judged }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (arrival) canvas.current?.getContext("2d")?.putImageData(new ImageData(arrival.pixels, width, height), 0, 0);
  }, [arrival]);
  const coding = arrival?.coding;
  return (
    <figure class="panel arrival" aria-label={title}>
      <figcaption>
        <h3>
          {title} {coding && <CodeParameters {...coding} />}
        </h3>
        {judged && arrival && (
          <b class={arrival.progress === 1 && arrival.wrongPixels === 0 ? "good" : undefined}>{score(arrival)}</b>
        )}
      </figcaption>
      <canvas ref={canvas} width={width} height={height} role="img" aria-label={`The picture: ${title}`} />
      <p class="note">{coding ? codingNote(coding, inRows) : note}</p>
    </figure>
  );
}
