/** Naming a queue. */
import { InputError } from "@agcodes/finite-fields";
import { InvalidArgumentError, Option } from "commander";

export interface QueueAddress {
  readonly url: string;
  readonly name: string;
  /** The host and port, for messages. The URL may hold a password, so it is never shown. */
  readonly shown: string;
}

export const queueOption = (help: string): Option => new Option("--queue <url>", help);

export const queueNameOption = (): Option =>
  new Option("--queue-name <name>", "keeps groups of workers on one Redis apart")
    .default("agcodes")
    .argParser((text) => {
      if (/^[\w.-]{1,64}$/.test(text)) return text;
      throw new InvalidArgumentError("Expected letters, digits, points, hyphens and underscores.");
    });

export function queueAddress(url: string, name: string): QueueAddress {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (
    parsed &&
    /^rediss?:$/.test(parsed.protocol) &&
    parsed.hostname &&
    /^\/?\d*$/.test(parsed.pathname) &&
    !parsed.search
  ) {
    return { url, name, shown: `${parsed.hostname}:${parsed.port || 6379}` };
  }
  throw new InputError(
    "--queue must be a URL of the form redis://[USER:PASSWORD@]HOST[:PORT][/DATABASE], or rediss://",
  );
}
