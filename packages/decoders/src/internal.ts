/**
 * What the agcodes packages share among themselves. It is outside the promise to programs.
 * @internal
 * @module
 */
export { type DecoderDescription, hasBackstop } from "./algorithms/description.js";
export { DECODER_OPTIONS, DECODERS, descriptionOf } from "./catalogue.js";
export { buildDecoder } from "./decoding/build.js";
export { plannedParameters } from "./decoding/on-curve.js";
export { planOf, usesBackstop } from "./decoding/plans.js";
export { takesGroups } from "./interleaved.js";
export type { OptionDescription } from "./options.js";
export { LIST_RECOVERY } from "./soft/list-recovery.js";
