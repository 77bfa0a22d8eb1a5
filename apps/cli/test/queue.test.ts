import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { createServer as createTlsServer } from "node:tls";
import { Queue, QueueEvents } from "bullmq";
import { describe, expect, onTestFinished, test } from "vitest";
import { queueAddress } from "../src/options/queue.js";
import { withoutPasswords } from "../src/output/passwords.js";
import { output, refusal, start, until } from "./run.js";

const url = process.env.AGCODES_TEST_REDIS;
if (!url)
  process.stderr.write("Skipping the tests that need Redis: set AGCODES_TEST_REDIS to a server's URL to run them.\n");

const SIMULATE = "simulate hermitian:q=4,m=15 --decoder gs --probability 0.35 --json";

async function listening() {
  const server = createServer((socket) => socket.on("error", () => {}).resume()).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { server, address: `127.0.0.1:${server.address().port}` };
}

describe("with no Redis", () => {
  test("a closed port is reported, without the password", async () => {
    const { server, address } = await listening();
    await once(server.close(), "close");
    for (const command of [SIMULATE, "worker"]) {
      expect(refusal(`${command} --queue redis://me:secret@${address}`)).toBe(
        `agcodes: cannot use Redis at ${address}: connection refused\n`,
      );
    }
  });

  test("a server that never answers is reported", async () => {
    const { server, address } = await listening();
    onTestFinished(() => void server.close());
    const { status, stderr } = await start(`${SIMULATE} --queue redis://${address}`).done;
    expect([status, stderr]).toEqual([2, `agcodes: cannot use Redis at ${address}: no answer in 5 s\n`]);
  });

  test("REDISS:// in capitals opens with a TLS handshake", async () => {
    const { server, address } = await listening();
    onTestFinished(() => void server.close());
    const firstBytes = new Promise((resolve) => server.once("connection", (socket) => socket.once("data", resolve)));
    start(`worker --queue REDISS://:secret@${address}`);
    const bytes = await firstBytes;
    expect([bytes[0], bytes.includes("secret")]).toEqual([0x16, false]);
  });

  test.each([
    ["localhost", ["localhost"]],
    ["127.0.0.1", []],
  ])("rediss://%s tells the server the names %j", async (host, expected) => {
    const names = [];
    const SNICallback = (name, done) => {
      names.push(name);
      done(null);
    };
    // With no certificate, each handshake fails after the client's greeting.
    const server = createTlsServer({ SNICallback }).listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => void server.close());
    const greeted = once(server, "tlsClientError");
    start(`worker --queue rediss://${host}:${server.address().port}`);
    await greeted;
    expect(names).toEqual(expected);
  });

  test("a URL is taken apart once", () => {
    expect(queueAddress(" RedisS://me:p%40ss@[::1]:7000/3", "q").server).toEqual({
      host: "::1",
      port: 7000,
      username: "me",
      password: "p@ss",
      database: 3,
      usesTls: true,
    });
    for (const text of ["redis://me:12#34@host", "redis://:100%@host", "redis://host?tls=1"]) {
      expect(() => queueAddress(text, "q")).toThrow(/^--queue must/);
    }
  });

  test("a URL in the wrong place is shown without its password", () => {
    const secret = "redis://me:hunter2@127.0.0.1:1";
    for (const command of [`${SIMULATE} --queu=${secret}`, `simulate ${secret} --errors 1`]) {
      expect(refusal(command)).not.toContain("hunter2");
    }
    for (const [argument, message, hidden] of [
      ["REDIS://:a b@c@host", "got 'REDIS://:a b@c@host'", "got 'REDIS://***@host'"],
      ["--queu=me:pw@host", "got '--queu=me:pw@host'", "got '--queu=me***@host'"],
      ["redis://:verylong@host", 'got "redis://:very..."', 'got "redis://***..."'],
    ]) {
      expect(withoutPasswords(message, [argument])).toBe(hidden);
    }
  });

  test("text that is no URL is refused", () => {
    expect(refusal("worker --queue cluster")).toContain("redis://");
  });
});

describe.skipIf(!url)("on a Redis server", () => {
  async function freshQueue() {
    const name = `test-${randomUUID()}`;
    const queue = new Queue(name, { connection: { url } });
    const events = new QueueEvents(name, { connection: { url }, lastEventId: "0-0" });
    const seen = { active: [], stalled: [], failed: [] };
    for (const kind of Object.keys(seen)) events.on(kind, (event) => seen[kind].push(event));
    onTestFinished(async () => {
      await events.close();
      await queue.obliterate({ force: true });
      await queue.close();
    });
    const flags = `--queue ${url} --queue-name ${name}`;
    return { queue, seen, flags, worker: (lock) => start(`worker ${flags} --workers 1 --lock ${lock}`) };
  }

  test("with one of two workers killed in a job, the counts are the local ones", async () => {
    const { queue, seen, flags, worker } = await freshQueue();
    const command = `${SIMULATE} --trials 1500`;
    const simulation = start(`${command} ${flags} --batch 500`);
    const doomed = worker(2);
    await until(() => seen.active.length > 0);
    doomed.child.kill("SIGSTOP");
    const survivor = worker(2);
    await until(() => survivor.seen.stderr.includes("serving"));
    doomed.child.kill("SIGKILL");
    expect(await simulation.done).toMatchObject({ status: 0, stdout: output(command) });
    expect(seen.stalled.length).toBeGreaterThan(0);
    expect(Object.values(await queue.getJobCounts()).filter(Boolean)).toEqual([]);
    survivor.child.kill("SIGTERM");
    expect((await survivor.done).status).toBe(0);
  });

  test("a job that outlasts its lock stays with its worker", async () => {
    const { queue, seen, flags, worker } = await freshQueue();
    worker(2);
    worker(2);
    start(`${SIMULATE} --trials 1000000 ${flags} --batch 1000000`);
    await until(() => seen.active.length > 0);
    // Over two lengths of the lock.
    await sleep(4500);
    expect([await queue.getActiveCount(), seen.active.length, seen.stalled]).toEqual([1, 1, []]);
  });

  test("a worker gives up jobs that are not valid, and serves the next", async () => {
    const { queue, seen, flags, worker } = await freshQueue();
    const command = `${SIMULATE} --trials 5000 --max-failures 30`;
    const simulation = start(`${command} ${flags}`);
    await until(async () => (await queue.getWaitingCount()) > 0);
    const [{ data }] = await queue.getWaiting();
    const changes = [
      // A job of release 0.1.0, whose counts include the backstop's work.
      { version: "0.1.0" },
      { job: { ...data.job, from: "0" } },
      { code: { curve: "x^999999999" } },
      { job: { ...data.job, point: 7 } },
    ];
    for (const bad of ["text", ...changes.map((change) => ({ ...data, ...change }))]) await queue.add("trials", bad);
    worker(30);
    expect(await simulation.done).toMatchObject({ status: 0, stdout: output(command) });
    await until(() => seen.failed.length === 5);
    expect(seen.failed.map(({ failedReason }) => failedReason).join("\n")).toMatch(
      /other data\n.*"0.1.0"\n.*"job.from"\n.*\n.*index of a point/,
    );
  });

  test("a user who lacks a command is told so", async () => {
    const { queue } = await freshQueue();
    const client = await queue.client;
    const user = queue.name;
    onTestFinished(() => client.call("ACL", "DELUSER", user));
    const address = Object.assign(new URL(url), { username: user, password: "secret" });
    const flags = `--queue ${address} --queue-name ${queue.name}`;
    for (const [lacking, command] of [
      ["client", SIMULATE],
      ["xread", SIMULATE],
      ["bzpopmin", "worker --workers 1"],
    ]) {
      await client.call("ACL", "SETUSER", user, "on", ">secret", "~*", "+@all", `-${lacking}`);
      const { status, stderr } = await start(`${command} ${flags}`).done;
      expect([status, stderr]).toEqual([2, expect.stringMatching(`cannot use Redis at .*NOPERM.*${lacking}`)]);
      await queue.drain();
    }
  });

  test("jobs that Redis has lost are added again while others wait, and Ctrl-C takes them back", async () => {
    const { queue, flags } = await freshQueue();
    const { child, done } = start(`${SIMULATE} ${flags}`);
    await until(async () => (await queue.getWaitingCount()) === 8);
    await queue.drain();
    await queue.add("trials", "the job of another experiment");
    await until(async () => (await queue.getWaitingCount()) === 9);
    child.kill("SIGINT");
    expect((await done).status).toBe(130);
    expect(await queue.getWaitingCount()).toBe(1);
  });
});
