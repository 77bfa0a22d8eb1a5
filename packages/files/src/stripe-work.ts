/** The work on one stripe, which needs no other stripe and so may be done on any thread. */
import { lazy } from "@agcodes/finite-fields/internal";
import type { ByteSource, ByteStore } from "./bytes.js";
import { BlockCode } from "./coding/block-code.js";
import { buildNamedCode } from "./coding/build.js";
import { StripeCorrector } from "./coding/correction.js";
import { damageOf, type StripeDamage } from "./damage.js";
import type { Digests } from "./digests.js";
import { layoutOf, type Shape } from "./format/layout.js";
import { Stripe } from "./format/stripe.js";

/** Plain JSON that says what is to be done to each stripe. */
export interface StripeJob extends Shape {
  readonly specification: string;
  /**
   * `protect` writes the parity to the output, and `repair` the original. `count` counts the damage, and `assess` also
   * tells whether erasures restore the stripe. `rehearse` repairs it and writes nothing.
   */
  readonly action: "protect" | "repair" | "count" | "assess" | "rehearse";
}

export function jobOf(named: Omit<StripeJob, "action">, action: StripeJob["action"]): StripeJob {
  const { version, size, length, dimension, specification } = named;
  return { version, size, length, dimension, specification, action };
}

/** Those that the action needs. `count` can do without the file. */
export interface StripeFiles {
  readonly file?: ByteSource;
  readonly parity?: ByteSource;
  readonly output?: ByteStore;
}

/** Plain JSON too. */
export interface StripeReport {
  /** Whether the stripe is beyond repair. */
  readonly isLost?: boolean;
  /** Whether a repair is sure to give data that pass their checksums. */
  readonly isSure?: boolean;
  readonly damage?: StripeDamage;
}

/** Does one stripe at a time. */
export type StripeWork = (index: number) => Promise<StripeReport>;

export function stripeWork(job: StripeJob, files: StripeFiles, digests: Digests): StripeWork {
  const { file, parity, output } = files as Required<StripeFiles>;
  const stripe = new Stripe(layoutOf(job), digests);
  const code = lazy(() => buildNamedCode(job));
  const blockCode = lazy(() => new BlockCode(code()));
  const corrector = lazy(() => new StripeCorrector(blockCode(), stripe));
  const hasData = (blocks: readonly number[]): boolean => blocks.some((block) => block < job.dimension);

  async function read(): Promise<void> {
    if (files.file) await stripe.readData(file);
    await stripe.readParity(parity);
  }

  function correct(): boolean {
    const suspects = stripe.suspects();
    return !hasData(suspects) || corrector().correct(suspects);
  }

  function areErasuresEnough(): boolean {
    const suspects = stripe.suspects();
    if (!hasData(suspects)) return true;
    const erased = [...new Set([...suspects, ...stripe.missing()])];
    if (erased.length > job.length - job.dimension) return false;
    return erased.length < code().distanceBound || blockCode().solve(erased) !== undefined;
  }

  const actions: Readonly<Record<StripeJob["action"], () => Promise<StripeReport>>> = {
    async protect(): Promise<StripeReport> {
      await stripe.readOriginal(file);
      blockCode().fill(stripe, blockCode().encoder);
      await stripe.writeParity(output);
      return {};
    },
    async repair(): Promise<StripeReport> {
      await read();
      if (!correct()) return { isLost: true };
      await stripe.writeData(output);
      return {};
    },
    async count(): Promise<StripeReport> {
      await read();
      return { damage: damageOf(stripe, files.file ? 0 : job.dimension) };
    },
    async assess(): Promise<StripeReport> {
      return { ...(await actions.count()), isSure: areErasuresEnough() };
    },
    async rehearse(): Promise<StripeReport> {
      await read();
      return correct() ? { isSure: !hasData(stripe.suspects()) } : { isLost: true };
    },
  };

  return (index) => {
    stripe.moveTo(index);
    return actions[job.action]();
  };
}
