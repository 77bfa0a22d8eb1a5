/** The checks of a model, built on first use and shared by its code and all its decoders. */
import { oncePer } from "@agcodes/finite-fields/internal";
import type { CodeModel } from "../../types/model.js";
import { CurveChecks } from "./curve-checks.js";
import { LineChecks } from "./line-checks.js";

/** For genus 0. */
export const lineChecksOf: (model: CodeModel) => LineChecks = oncePer((model: CodeModel) => new LineChecks(model));

/** For any genus, and a code with a nonzero codeword. */
export const curveChecksOf: (model: CodeModel) => CurveChecks = oncePer((model: CodeModel) => new CurveChecks(model));
