/** The checks of a model, built on first use and shared by its code and all its decoders. */
import { cached } from "@agcodes/finite-fields/internal";
import type { CodeModel } from "../../types/model.js";
import { CurveChecks } from "./curve-checks.js";
import { LineChecks } from "./line-checks.js";

const onLines = new WeakMap<CodeModel, LineChecks>();
const onCurves = new WeakMap<CodeModel, CurveChecks>();

/** For genus 0. */
export function lineChecksOf(model: CodeModel): LineChecks {
  return cached(onLines, model, () => new LineChecks(model));
}

/** For any genus, and a code with a nonzero codeword. */
export function curveChecksOf(model: CodeModel): CurveChecks {
  return cached(onCurves, model, () => new CurveChecks(model));
}
