/** The methods that search or sample. */

import { createLedger, createSimulator, type DecoderChoiceInput } from "@agcodes/decoders/simulation";
import { InputError } from "@agcodes/finite-fields";
import * as z from "zod/mini";
import { DESIGN, designed } from "../commands/design.js";
import { DISTANCE } from "../commands/distance.js";
import { experimentFor, SIMULATE } from "../commands/simulate.js";
import { distanceAnswer } from "../distance/answer.js";
import { decoderName, decoderSettings } from "../options/decoder.js";
import { named } from "../options/parameters.js";
import { localBackend } from "../simulation/backend.js";
import { radiusWarnings } from "../simulation/radius-warnings.js";
import { rowsOf } from "../simulation/report.js";
import { rowRecord } from "../simulation/rows.js";
import { runExperiment } from "../simulation/run.js";
import { codeArgument, type Method, method } from "./parameters.js";

const decoderChoice = named("a decoder", { name: decoderName.schema, ...decoderSettings });

/** Each is a name, or an object with a name and options. */
function decodersIn(given: unknown): DecoderChoiceInput[] {
  return [given].flat().map((one) => decoderChoice(typeof one === "object" && one !== null ? one : { name: one }));
}

const simulate = method(
  { code: codeArgument, ...SIMULATE, decoder: z.optional(z.unknown()), ...decoderSettings },
  async ({ decoder = "auto", confidence, ...params }, { session, cancellation: { signal } }) => {
    const code = session.code(params.code);
    const experiment = experimentFor(code, { ...params, decoder: decodersIn(decoder) });
    const simulator = createSimulator(code, experiment);
    const warnings = radiusWarnings(simulator, experiment);
    const ledger = createLedger(experiment);
    signal.throwIfAborted();
    const aborted = new Promise((resolve) => signal.addEventListener("abort", resolve));
    const backend = await localBackend(params.workers);
    try {
      const setup = { code: code.specification, experiment: ledger.experiment };
      await Promise.race([aborted, runExperiment(setup, ledger, backend, { signal })]);
    } finally {
      await backend.close();
    }
    signal.throwIfAborted();
    return { rows: rowsOf(simulator, ledger, confidence).map(rowRecord), warnings };
  },
);

const distance = method({ code: codeArgument, ...DISTANCE }, ({ code, ...settings }, { session, cancellation }) =>
  distanceAnswer(session.code(code), { ...settings, signal: cancellation.signal }),
);

const design = method({ ...DESIGN, curve: z.optional(codeArgument) }, ({ curve, ...settings }, { session }) => {
  if (curve === undefined) return designed(settings);
  if (settings.field !== undefined || settings.modulus !== undefined) {
    throw new InputError("a curve names its own field, so it takes no field or modulus");
  }
  return designed(settings, session.curve(curve));
});

export const SEARCH_METHODS: Record<string, Method> = { distance, design, simulate };
