/**
 * Decoders for algebraic geometry codes, behind one interface. Channels and simulation are in
 * `@agcodes/decoders/simulation`.
 * @module
 */
export { autoDecoder } from "./auto/auto.js";
export { createDecoder, DECODER_NAMES, describeDecoders } from "./catalogue.js";
export type {
  Candidate,
  DecodeControl,
  DecodeResult,
  Decoder,
  DecoderName,
  DecoderOptions,
  DecoderSummary,
  ReceivedWord,
  Shortfall,
} from "./decoder.js";
export { type EhrhardResult, type EhrhardTrace, ehrhardDecoder } from "./ehrhard/ehrhard.js";
export { guruswamiSudan } from "./gs/guruswami-sudan.js";
export { type ListRecoverer, listRecovery } from "./gs/list-recovery.js";
export { type SoftCandidate, type SoftDecoder, type SoftOptions, type SoftResult, softDecoder } from "./gs/soft.js";
export { powerDecoder } from "./power/power-decoder.js";
export { halfDistance, johnsonRadius } from "./shared/bounds.js";
export { DECODER_LIMITS } from "./shared/limits.js";
export { syndromeDecoder } from "./syndrome/syndrome.js";
export { VOTING_LIMITS } from "./voting/estimate.js";
export { votingDecoder } from "./voting/voting.js";
