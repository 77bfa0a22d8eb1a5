import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { CopyButton } from "../controls/copy.js";
import { Segments } from "../controls/segments.js";
import { LANES } from "../lanes/lane.js";
import { useJob } from "../lanes/use-job.js";
import { useSettled } from "../lanes/use-settled.js";
import { CodePanel } from "./code/code-panel.js";
import { DesignView } from "./design/design-view.js";
import { PictureView } from "./picture/picture-view.js";
import { RatesView } from "./rates/rates-view.js";
import { addressOf, useSettings } from "./use-settings.js";
import { WordView } from "./word/word-view.js";

const VIEWS = { word: "One word", picture: "A picture", rates: "Failure rates", design: "Find a code" };
/** Each view takes up where the one before it ends. */
const LEADS: Readonly<Record<keyof typeof VIEWS, string>> = {
  word: "A message becomes a longer codeword, with a symbol at each point of a curve. Add errors, and see which decoders still bring it back.",
  picture:
    "A picture is many words. Long codes on a curve repair more of them, and words that share a burst repair each other.",
  rates:
    "Many random words show how often each decoder fails, and how much is gained by knowing which symbols are doubtful.",
  design: "Say how long a codeword may be and what it must carry, and the search finds a curve for it.",
};
/** `vite build --mode site` makes the page for a folder of the site that has the manual and the reference. */
const IS_IN_SITE = import.meta.env.MODE === "site";
const THEMES = { system: "Auto", light: "Light", dark: "Dark" };

export function App(): JSX.Element {
  const state = useSettings();
  const { settings, update } = state;
  const form = useSettled(settings.code);
  const building = useJob(LANES.code, "describe", form);
  const [ownPicture, setOwnPicture] = useState<Uint8ClampedArray>();
  const code = building.report;
  const live = building.fresh && form === settings.code;
  const CodeView = settings.view === "rates" ? RatesView : WordView;

  useLayoutEffect(() => {
    document.documentElement.dataset.theme = settings.theme;
  }, [settings.theme]);

  return (
    <>
      <header class="masthead">
        <h1>
          <b>agcodes</b> <span>A code on a curve corrects errors</span>
        </h1>
        <Segments
          label="View"
          look="tabs"
          options={VIEWS}
          value={settings.view}
          onChange={(view) => update({ view })}
        />
        <nav aria-label="Links">
          {IS_IN_SITE && (
            <>
              <a href="../">Manual</a>
              <a href="../reference/">Reference</a>
            </>
          )}
          <CopyButton label="Copy link" text={() => addressOf(settings)} />
        </nav>
      </header>
      <p class="lead">{LEADS[settings.view]}</p>
      {settings.view === "picture" && <PictureView {...state} own={ownPicture} onOwn={setOwnPicture} />}
      {settings.view === "design" && <DesignView {...state} />}
      {(settings.view === "word" || settings.view === "rates") && (
        <main class="split">
          <CodePanel {...state} job={building} live={live} />
          <div class="stage" inert={code && !live}>
            {code ? (
              <CodeView key={JSON.stringify(code.specification)} {...state} code={code} live={live} />
            ) : (
              <p class="placeholder">
                {building.status === "running" ? "Building the code…" : "Choose a code to see it at work."}
              </p>
            )}
          </div>
        </main>
      )}
      <footer>
        <p>
          Everything is computed in this browser
          {code && (code.simd ? ", on WebAssembly SIMD kernels" : ", in plain JavaScript")}. Nothing is sent anywhere.
        </p>
        <Segments label="Theme" options={THEMES} value={settings.theme} onChange={(theme) => update({ theme })} />
      </footer>
    </>
  );
}
