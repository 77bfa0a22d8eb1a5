/** Naming a queue. */
import { InputError } from "@agcodes/finite-fields";
import * as z from "zod/mini";
import { kind, option, withDefault } from "./parameters.js";

export interface RedisServer {
  readonly host: string;
  readonly port: number;
  readonly username?: string;
  readonly password?: string;
  readonly database: number;
  readonly usesTls: boolean;
}

export interface QueueAddress {
  readonly server: RedisServer;
  readonly name: string;
  /** The host and port, for messages. The URL may hold a password, so it is never shown. */
  readonly shown: string;
}

const DEFAULT_PORT = 6379;

const plainName = kind(z.string().check(z.regex(/^[\w.-]{1,64}$/, "letters, digits, points, hyphens and underscores")));
export const queueName = withDefault(
  "agcodes",
  option("<name>", "keeps groups of workers on one Redis apart", plainName),
);

function credential(encoded: string): string | undefined {
  try {
    return decodeURIComponent(encoded) || undefined;
  } catch {
    throw new InputError("--queue must write a % in its user or password as %25");
  }
}

function isRedisUrl({ protocol, hostname, pathname, search, hash }: URL): boolean {
  return /^rediss?:$/.test(protocol) && hostname !== "" && /^\/?\d*$/.test(pathname) && search === "" && hash === "";
}

/** The URL is read here alone. The client gets its parts, so it cannot take them otherwise than they were checked. */
export function queueAddress(text: string, name: string): QueueAddress {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !isRedisUrl(url)) {
    throw new InputError(
      "--queue must be a URL of the form redis://[USER:PASSWORD@]HOST[:PORT][/DATABASE], or rediss://",
    );
  }
  const server = {
    // An IPv6 address stands in brackets.
    host: url.hostname.replace(/^\[(.*)\]$/, "$1"),
    port: Number(url.port || DEFAULT_PORT),
    username: credential(url.username),
    password: credential(url.password),
    database: Number(url.pathname.slice(1)),
    usesTls: url.protocol === "rediss:",
  };
  return { server, name, shown: `${url.hostname}:${server.port}` };
}
