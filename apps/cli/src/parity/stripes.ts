/** A thread's side of protecting or repairing a file. */
import { type StripeJob, type StripeWork, stripeWork } from "@agcodes/files/internal";
import { type Descriptor, NATIVE_DIGESTS, type OpenInput, sourceOf, storeOf } from "./descriptors.js";

export interface OpenFiles {
  /** Missing if it is lost. */
  readonly file?: OpenInput;
  readonly parity?: OpenInput;
  readonly output?: Descriptor;
}

export function stripeWorkOnThread({ job, file, parity, output }: OpenFiles & { readonly job: StripeJob }): StripeWork {
  return stripeWork(
    job,
    { file: sourceOf(file), parity: parity && sourceOf(parity), output: output && storeOf(output) },
    NATIVE_DIGESTS,
  );
}
