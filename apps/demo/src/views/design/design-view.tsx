import type { CodeSpecification, Construction, LinearCodeSpecification } from "@agcodes/codes";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Activity } from "../../controls/activity.js";
import { Snippet } from "../../controls/copy.js";
import { Fault, TextField } from "../../controls/fields.js";
import { CodeParameters, Formula } from "../../controls/formula.js";
import { Segments } from "../../controls/segments.js";
import type { Designs } from "../../jobs/design.js";
import { LANES } from "../../lanes/lane.js";
import { useJob } from "../../lanes/use-job.js";
import { useSettled } from "../../lanes/use-settled.js";
import { formOfSpecification, sourceNamed } from "../../model/code-form.js";
import { counted } from "../../model/format.js";
import { messageFor } from "../../model/problem.js";
import { type SettingsProps, withCode } from "../../model/settings.js";

const GOALS = { dimension: "Dimension", distance: "Distance" };

type Designed = Designs["codes"][number];

const TITLES: Record<Construction, string> = {
  curve: "",
  bch: "From a BCH code",
  goppa: "From a Goppa code",
  cyclic: "From a cyclic code",
  subfield: "Subfield subcode on ",
  x: "Construction X on two nested codes",
};

function CurveName({ curve }: Partial<CodeSpecification>): JSX.Element | null {
  if (curve === undefined) return null;
  if (typeof curve === "string") return <Formula text={curve} />;
  if (!("family" in curve)) return <>A standard form</>;
  const { family, ...parameters } = curve;
  const values = Object.entries(parameters).map(([name, value]) => `${name} = ${value}`);
  return <>{[sourceNamed(family).title, ...values].join(", ")}</>;
}

/** An extension or a puncturing may hold the code on the curve inside it. */
function curveIn({ code, curve }: LinearCodeSpecification): CodeSpecification["curve"] | undefined {
  return typeof code === "object" ? curveIn(code) : (curve as CodeSpecification["curve"] | undefined);
}

function Found({ designs, onTry }: { designs: Designs; onTry: (code: Designed) => void }): JSX.Element {
  const { codes, order, longestLength } = designs;
  if (codes.length === 0) {
    return (
      <p role="status">
        The search finds no such code over GF({order}), where its curves reach the length {longestLength}.
      </p>
    );
  }
  return (
    <>
      <ol class="designs">
        {codes.map((code) => (
          <li key={JSON.stringify(code.specification)}>
            <b>
              <CodeParameters {...code} />
            </b>
            <p>
              {TITLES[code.construction ?? "curve"]}
              <CurveName curve={curveIn(code.specification)} />
              <small>
                {code.genus > 0 && `Genus ${code.genus}. `}It corrects {counted(code.decodingRadius, "error")}.
                Gilbert–Varshamov {code.gilbertVarshamovBound}, Singleton {code.singletonBound}.
              </small>
            </p>
            <button type="button" onClick={() => onTry(code)}>
              Try it
            </button>
          </li>
        ))}
      </ol>
      {codes[0].belowGilbertVarshamov && (
        <p role="status">The best of these is below the Gilbert–Varshamov bound, so a better linear code exists.</p>
      )}
      <p class="note">
        Some linear code of that length and dimension has the Gilbert–Varshamov distance, and none passes the Singleton
        bound. The search is no proof that a better code does not exist.
      </p>
    </>
  );
}

export function DesignView({ settings, update }: SettingsProps): JSX.Element {
  const { designField, designLength, designGoal, designValue } = settings;
  const request = useMemo(
    () => ({ designField, designLength, designGoal, designValue }),
    [designField, designLength, designGoal, designValue],
  );
  const job = useJob(LANES.long, "design", useSettled(request));
  const { report, problem } = job;
  const field = (key: "designField" | "designLength" | "designValue", label: string): JSX.Element => (
    <TextField
      label={label}
      value={settings[key]}
      onChange={(text) => update({ [key]: text })}
      fault={messageFor(problem, key)}
    />
  );
  const tryCode = ({ specification }: Designed): void =>
    update({ ...withCode(settings, formOfSpecification(specification)), view: "word" });

  return (
    <main class="split">
      <aside class="panel" aria-labelledby="need-heading">
        <div class="stack">
          <h2 id="need-heading">What you need</h2>
          <div class="fields">
            {field("designField", "Field")}
            {field("designLength", "Length")}
          </div>
          <Segments
            label="Fix the"
            look="labelled"
            options={GOALS}
            value={designGoal}
            onChange={(goal) => update({ designGoal: goal })}
          />
          {field("designValue", `Least ${designGoal}`)}
          <Fault message={problem?.field ? undefined : problem?.message} />
        </div>
      </aside>
      <section class="panel" aria-labelledby="designs-heading" aria-busy={job.status === "running"}>
        <header>
          <h2 id="designs-heading">The best codes found</h2>
          <Activity job={job} label="Searching" />
        </header>
        {report && (
          <div class="outcome" inert={!job.fresh}>
            <Found designs={report} onTry={tryCode} />
            <Snippet title="The same search from the command line" label="Copy command" text={report.command} />
          </div>
        )}
      </section>
    </main>
  );
}
