import type { JSX } from "preact";
import { CodeParameters, Formula } from "../../controls/formula.js";
import type { CodeFacts, SemigroupFacts } from "../../jobs/describe.js";

const SHOWN_ORDERS = 47;
const KINDS = { evaluation: "evaluation code", differential: "differential code", improved: "Feng–Rao improved code" };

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

function Equations({ equations }: Pick<CodeFacts, "equations">): JSX.Element {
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

export function Facts({ code }: { code: CodeFacts }): JSX.Element {
  const { distanceBound, designedDistance, order, modulus, semigroup, rationalPlaces } = code;
  return (
    <>
      <p class="parameters">
        <CodeParameters {...code} />
      </p>
      <p class="note">
        Length, dimension and distance of this {KINDS[code.kind]}
        {distanceBound > designedDistance && `. The Goppa bound gives only ${designedDistance}`}.
      </p>
      <dl>
        <dt>Field</dt>
        <dd>
          <Formula text={`GF(${order})${modulus ? `, ${modulus}` : ""}`} />
        </dd>
        <dt>Curve</dt>
        <dd>
          <Equations equations={code.equations} />
        </dd>
        <dt>Genus</dt>
        <dd class="math">{code.genus}</dd>
        <dt>Places</dt>
        <dd class="math">{rationalPlaces === undefined ? "too many to count" : `${rationalPlaces} rational`}</dd>
        <dt>Divisor</dt>
        <dd>
          <Formula text={code.divisor} />
        </dd>
        {semigroup && <Semigroup {...semigroup} />}
      </dl>
      <button type="button" onClick={() => download(code)}>
        Download as JSON
      </button>
    </>
  );
}
