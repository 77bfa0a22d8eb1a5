import type { JSX } from "preact";
import { Activity } from "../../controls/activity.js";
import { TextField } from "../../controls/fields.js";
import { Segments } from "../../controls/segments.js";
import type { CodeFacts } from "../../jobs/describe.js";
import type { Transmission } from "../../jobs/transmit.js";
import type { Job } from "../../lanes/use-job.js";
import { counted, formatWord } from "../../model/format.js";
import { DEFAULT_SETTINGS, type Settings, type SettingsProps } from "../../model/settings.js";
import { textCapacity } from "../../model/text-message.js";

const SYMBOL_INPUTS = { symbols: "Symbols", received: "A received word" };
const INPUTS = { text: "Text", ...SYMBOL_INPUTS };
const SHOWN_SYMBOLS = 16;

type Props = SettingsProps & { code: CodeFacts; job: Job<Transmission> };

function hintFor({ settings, code, job }: Props): string {
  const { length, dimension, order } = code;
  const notation = "as integers, or as SageMath, Magma or GAP prints them";
  if (settings.input === "received") return `${counted(length, "symbol")}, ${notation}; ? is an erasure.`;
  if (settings.input === "symbols") return `${counted(dimension, "symbol")}, ${notation}.`;
  const room = `The code holds ${counted(textCapacity(order, dimension), "byte")}`;
  const { fitted = "", message = [] } = job.report ?? {};
  if (job.fresh && fitted !== settings.message)
    return `${room}, so ${fitted ? `only “${fitted}”` : "the zero word"} is sent.`;
  const symbols = `${formatWord(message.slice(0, SHOWN_SYMBOLS))}${dimension > SHOWN_SYMBOLS ? " …" : ""}`;
  return `${room}, in ${counted(dimension, "symbol")}: ${symbols}`;
}

export function MessagePanel(props: Props): JSX.Element {
  const { settings, update, code, job } = props;
  const switchTo = (input: Settings["input"]): void => {
    const { message = new Array(code.dimension).fill(0), received = [] } = job.report ?? {};
    if (input === "received") update({ input, message: formatWord(received), damage: "" });
    else update({ input, message: input === "text" ? DEFAULT_SETTINGS.message : formatWord(message) });
  };
  return (
    <section class="panel message" aria-labelledby="message-heading">
      <header>
        <h2 id="message-heading" data-step="1">
          Write
        </h2>
        <Segments
          label="What you type"
          options={textCapacity(code.order, code.dimension) > 0 ? INPUTS : SYMBOL_INPUTS}
          value={settings.input}
          onChange={switchTo}
        />
      </header>
      <TextField
        label={<span class="unseen">{settings.input === "received" ? "Received word" : "Message"}</span>}
        value={settings.message}
        onChange={(message) =>
          update({ input: settings.input, message, ...(settings.input === "received" && { damage: "" }) })
        }
        hint={hintFor(props)}
        fault={job.problem?.message}
        rows={settings.input === "text" ? undefined : 2}
      />
      <Activity job={job} label="Encoding" />
    </section>
  );
}
