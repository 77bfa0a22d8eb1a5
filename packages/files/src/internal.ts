/**
 * What the command line needs to share the stripes among threads, and to handle files. It is outside the promise to programs.
 * @internal
 * @module
 */
export { PORTABLE_DIGESTS } from "./digests.js";
export { readHeader } from "./format/header.js";
export { type StripeJob, type StripeReport, type StripeWork, stripeWork } from "./stripe-work.js";
export { isUnreadable } from "./unreadable.js";
