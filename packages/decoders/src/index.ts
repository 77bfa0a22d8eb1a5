/**
 * Decoders for algebraic geometry codes, behind one interface. Channels and simulation are in
 * `@agcodes/decoders/simulation`.
 *
 * @example
 * ```ts
 * import { hermitianCode } from "@agcodes/codes";
 * import { createDecoder } from "@agcodes/decoders";
 *
 * const code = hermitianCode({ q: 4, m: 15 });
 * const codeword = code.encode([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
 * const received = codeword.map((symbol, i) => (i < 24 ? symbol ^ 1 : symbol));
 * const { candidates, complete } = createDecoder(code).decode(received);
 * console.log(candidates[0].message.join(" "), complete); // 1 2 3 4 5 6 7 8 9 10 true
 * ```
 * @module
 */
export type { EhrhardResult, EhrhardTrace } from "./algorithms/ehrhard/adaptation.js";
export { DECODER_LIMITS, INTERLEAVE_LIMIT, VOTING_LIMITS } from "./algorithms/limits.js";
export { TABLE_LIMITS } from "./algorithms/table/table.js";
export { halfDistance, johnsonRadius } from "./bounds.js";
export { type CorrectBytesOptions, correctBytes } from "./bytes.js";
export { ALL_DECODER_NAMES, createDecoder, DECODER_NAMES, describeDecoders } from "./catalogue.js";
export type {
  Candidate,
  DecodeControl,
  DecodeResult,
  Decoder,
  DecoderName,
  DecoderSummary,
  FullDecoder,
  ReceivedWord,
  Shortfall,
  SyndromeResult,
} from "./decoder.js";
export {
  autoDecoder,
  ehrhardDecoder,
  enumerationDecoder,
  guruswamiSudan,
  isdDecoder,
  powerDecoder,
  syndromeDecoder,
  tableDecoder,
  votingDecoder,
  wuDecoder,
} from "./decoding/named.js";
export { estimateTime, type TimeEstimate } from "./estimate.js";
export { interleavedDecoder } from "./interleaved.js";
export type {
  AutoOptions,
  CommonOptions,
  DecoderOptions,
  EhrhardOptions,
  GuruswamiSudanOptions,
  ListRecoveryOptions,
  MessageOptions,
  MultiplicityOptions,
  PowerOptions,
  SoftOptions,
  SyndromeOptions,
  VotingOptions,
  WuOptions,
} from "./options.js";
export { type RecoverOptions, type Recovery, recover, recoverAll } from "./recovery/recover.js";
export { type FullListRecoverer, type ListRecoverer, listRecovery } from "./soft/list-recovery.js";
export {
  OSD_LIMITS,
  type OsdCandidate,
  type OsdDecoder,
  type OsdOptions,
  type OsdResult,
  osdDecoder,
} from "./soft/osd.js";
export {
  type FullSoftDecoder,
  type SoftCandidate,
  type SoftDecoder,
  type SoftResult,
  softDecoder,
} from "./soft/soft.js";
export { describeTrace } from "./trace/describe.js";
export {
  type AdaptationStep,
  type AlgorithmStep,
  type BasisStep,
  type CosetStep,
  type DivisionStep,
  type InterpolationStep,
  type KeyEquationsStep,
  type Locator,
  type LocatorStep,
  type OutcomeStep,
  type RootsStep,
  type Syndrome,
  type SyndromesStep,
  TRACE_LIMITS,
  type TracedCodeword,
  type TraceStep,
  type Voter,
  type VoteStep,
} from "./trace-steps.js";
