import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { Queue, QueueEvents } from "bullmq";
import { describe, expect, onTestFinished, test } from "vitest";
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
    const command = `${SIMULATE} --trials 3000`;
    const simulation = start(`${command} ${flags} --batch 1000`);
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
    // Trials are added until the one job is seen to run for over two lengths of its lock.
    worker(2);
    worker(2);
    for (let trials = 4000, outlasted = false; !outlasted; trials *= 2) {
      const [command, before] = [`${SIMULATE} --trials ${trials}`, seen.active.length];
      const { done } = start(`${command} ${flags} --batch ${trials}`);
      await until(() => seen.active.length > before);
      outlasted = await Promise.race([
        done.then(() => false),
        sleep(4500).then(async () => (await queue.getActiveCount()) === 1),
      ]);
      const result = await done;
      expect([seen.active.length - before, seen.stalled]).toEqual([1, []]);
      if (outlasted) expect(result).toMatchObject({ status: 0, stdout: output(command) });
    }
  });

  test("a worker gives up jobs that are not valid, and serves the next", async () => {
    const { queue, seen, flags, worker } = await freshQueue();
    const command = `${SIMULATE} --trials 5000 --max-failures 30`;
    const simulation = start(`${command} ${flags}`);
    await until(async () => (await queue.getWaitingCount()) > 0);
    const [{ data }] = await queue.getWaiting();
    const changes = [
      { version: "0.0.0" },
      { job: { ...data.job, from: "0" } },
      { code: { curve: "x^999999999" } },
      { job: { ...data.job, point: 7 } },
    ];
    for (const bad of ["text", ...changes.map((change) => ({ ...data, ...change }))]) await queue.add("trials", bad);
    worker(30);
    expect(await simulation.done).toMatchObject({ status: 0, stdout: output(command) });
    await until(() => seen.failed.length === 5);
    expect(seen.failed.map(({ failedReason }) => failedReason).join("\n")).toMatch(
      /other data\n.*"0.0.0"\n.*"job.from"\n.*\n.*index of a point/,
    );
  });

  test("jobs that Redis has lost are added again, and Ctrl-C takes them back", async () => {
    const { queue, flags } = await freshQueue();
    const { child, done } = start(`${SIMULATE} ${flags}`);
    const isFull = async () => (await queue.getWaitingCount()) === 8;
    await until(isFull);
    await queue.drain();
    await until(isFull);
    child.kill("SIGINT");
    expect((await done).status).toBe(130);
    expect(await queue.getWaitingCount()).toBe(0);
  });
});
