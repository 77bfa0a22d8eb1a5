/** Exact confidence intervals for a binomial probability. */
import { InputError } from "@agcodes/finite-fields";
import { checkInteger, checkpoint, described } from "@agcodes/finite-fields/internal";

/** The most trials of an experiment. */
export const TRIAL_LIMIT: number = 10 ** 12;

/** The ends of a confidence interval. */
export type Interval = readonly [lower: number, upper: number];

/** A term this much smaller than the largest ends a sum. */
const NEGLIGIBLE = 1e-40;
/** By Bernstein's inequality, every term is negligible this far from the mode: so many deviations and so many events. */
const FAR_DEVIATIONS = 20;
const FAR_EVENTS = 200;
const RELATIVE_TOLERANCE = 1e-13;
const SIGNIFICANT_DIGITS = 12;

/**
 * The probabilities of fewer than k, and of at least k, events in n trials. The terms are summed outwards from the
 * mode, each as a multiple of the last, so no factorial is formed and no digits cancel.
 */
function tails(k: number, n: number, p: number): { fewer: number; atLeast: number } {
  const mode = Math.min(n, Math.floor((n + 1) * p));
  const deviation = Math.sqrt(n * p * (1 - p));
  if (Math.abs(k - mode) > FAR_DEVIATIONS * deviation + FAR_EVENTS) {
    return k < mode ? { fewer: 0, atLeast: 1 } : { fewer: 1, atLeast: 0 };
  }
  const odds = p / (1 - p);
  let fewer = 0;
  let atLeast = 0;
  let term = 1;
  for (let i = mode; i <= n && term > NEGLIGIBLE; i++) {
    if (i < k) fewer += term;
    else atLeast += term;
    term *= (odds * (n - i)) / (i + 1);
  }
  term = 1;
  for (let i = mode - 1; i >= 0 && term > NEGLIGIBLE; i--) {
    term *= (i + 1) / (odds * (n - i));
    if (i < k) fewer += term;
    else atLeast += term;
  }
  const total = fewer + atLeast;
  return { fewer: fewer / total, atLeast: atLeast / total };
}

/** The p in (0, 1) at which a condition starts to hold, by bisection. */
function threshold(holds: (p: number) => boolean): number {
  let low = 0;
  let high = 1;
  while (high - low > RELATIVE_TOLERANCE * high) {
    checkpoint();
    const middle = (low + high) / 2;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return Number(high.toPrecision(SIGNIFICANT_DIGITS));
}

export function checkConfidence(confidence: number): void {
  if (typeof confidence === "number" && confidence > 0 && confidence < 1) return;
  throw new InputError(`the confidence must lie between 0 and 1, such as 0.95, got ${described(confidence)}`);
}

/**
 * The Clopper-Pearson interval for the probability of an event that came `events` times in `trials` trials.
 *
 * @example
 * ```ts
 * import { binomialInterval } from "@agcodes/decoders/simulation";
 *
 * const [lower, upper] = binomialInterval(0, 100);
 * console.log(lower, upper.toFixed(4)); // 0 0.0362
 * ```
 */
export function binomialInterval(events: number, trials: number, confidence: number = 0.95): Interval {
  checkInteger("the number of trials", trials, 0, TRIAL_LIMIT);
  checkInteger("the number of events", events, 0, trials);
  checkConfidence(confidence);
  const risk = (1 - confidence) / 2;
  const lower = events === 0 ? 0 : threshold((p) => tails(events, trials, p).atLeast >= risk);
  const upper = events === trials ? 1 : threshold((p) => tails(events + 1, trials, p).fewer <= risk);
  return [lower, upper];
}
