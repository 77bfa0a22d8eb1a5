import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { CodeParameters, Formula } from "../../controls/formula.js";
import type { CodeFacts, CurveFacts, ParameterFacts, SemigroupFacts } from "../../jobs/describe.js";

const SHOWN_ORDERS = 47;
/** As in the style sheets. */
const PHONE = "(width < 52rem)";

const KINDS: Readonly<Record<CodeFacts["kind"], string>> = {
  evaluation: "evaluation code",
  differential: "differential code",
  improved: "Feng–Rao improved code",
  "cyclic-rs": "cyclic Reed–Solomon code",
  bch: "BCH code",
  cyclic: "cyclic code",
  extended: "extended code",
  goppa: "Goppa code",
  alternant: "alternant code",
  subfield: "subfield subcode",
  trace: "trace code",
  cartier: "Cartier code",
  subcode: "subcode",
  linear: "linear code",
};

function Semigroup({ place, generators, gaps }: SemigroupFacts): JSX.Element {
  const count = Math.min(SHOWN_ORDERS, (gaps.at(-1) ?? 1) + 4);
  const orders = Array.from({ length: count }, (_, n) => n);
  return (
    <>
      <dt>Semigroup</dt>
      <dd>
        <Formula text={`⟨${generators.join(", ")}⟩ at ${place}`} />
      </dd>
      <dd class="orders">
        <div role="img" aria-label={`Gaps: ${gaps.slice(0, SHOWN_ORDERS).join(", ") || "none"}`}>
          {orders.map((n) => (gaps.includes(n) ? <s key={n}>{n}</s> : <b key={n}>{n}</b>))}
          <span>…</span>
        </div>
        <small>Pole orders there, with the gaps struck out.</small>
      </dd>
    </>
  );
}

function download({ specification }: CodeFacts): void {
  const link = document.createElement("a");
  link.download = "code.json";
  link.href = `data:application/json,${encodeURIComponent(`${JSON.stringify(specification, null, 2)}\n`)}`;
  link.click();
}

function Equations({ equations }: Pick<CurveFacts, "equations">): JSX.Element {
  const all = equations.map((text) => (
    <p key={text}>
      <Formula text={text.includes("=") ? text : `${text} = 0`} />
    </p>
  ));
  if (equations.length <= 3) return <>{equations.length === 0 ? "the line" : all}</>;
  return (
    <details>
      <summary>{equations.length} equations</summary>
      {all}
    </details>
  );
}

const fieldText = ({ order, modulus }: ParameterFacts): string => `GF(${order})${modulus ? `, ${modulus}` : ""}`;

function Curve({ equations, genus, rationalPlaces, divisor, semigroup }: CurveFacts): JSX.Element {
  return (
    <>
      <dt>Curve</dt>
      <dd>
        <Equations equations={equations} />
      </dd>
      <dt>Genus</dt>
      <dd class="math">{genus}</dd>
      <dt>Places</dt>
      <dd class="math">{rationalPlaces === undefined ? "too many to count" : `${rationalPlaces} rational`}</dd>
      <dt>Divisor</dt>
      <dd>
        <Formula text={divisor} />
      </dd>
      {semigroup && <Semigroup {...semigroup} />}
    </>
  );
}

export function Facts({ code }: { code: CodeFacts }): JSX.Element {
  const { length, dimension, distanceBound, designedDistance = distanceBound, parent, curve } = code;
  const [isOpen, setOpen] = useState(() => !matchMedia(PHONE).matches);
  return (
    <>
      <p class="parameters" style={{ "--digits": `${length}${dimension}${distanceBound}`.length }}>
        <CodeParameters {...code} />
      </p>
      <p class="note">
        Length, dimension and distance of this {KINDS[code.kind]}
        {distanceBound > designedDistance && `. The Goppa bound gives only ${designedDistance}`}.
      </p>
      {curve?.warnings.map((warning) => (
        <p key={warning} class="note warning">
          {warning}
        </p>
      ))}
      <details class="particulars" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>About this code</summary>
        <dl>
          <dt>Field</dt>
          <dd>
            <Formula text={fieldText(code)} />
          </dd>
          {parent && (
            <>
              <dt>Decoded in</dt>
              <dd>
                <CodeParameters {...parent} /> over <Formula text={fieldText(parent)} />
              </dd>
            </>
          )}
          {curve && <Curve {...curve} />}
        </dl>
        <button type="button" onClick={() => download(code)}>
          Download as JSON
        </button>
      </details>
    </>
  );
}
