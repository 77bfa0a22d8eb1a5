/** Piscina, with threads that serve the next command too if they are idle when this one ends. */
const bundled = await import(decodeURIComponent(new URL(import.meta.url).search.slice(1)));

/** By their number of threads. */
const idlePools = new Map();
let started = 0;

export class Piscina {
  #pool;
  #running = 0;
  /** A thread keeps what it built from a set-up's JSON. Spaces behind that keep two commands from sharing it. */
  #padding;

  constructor(options) {
    this.#pool = idlePools.get(options.maxThreads) ?? new bundled.Piscina(options);
    idlePools.delete(options.maxThreads);
    started++;
    this.#padding = " ".repeat(started);
  }

  on(event, listener) {
    this.#pool.removeAllListeners(event).on(event, listener);
  }

  run({ setup, input }, options) {
    this.#running++;
    return this.#pool.run({ setup: setup + this.#padding, input }, options).finally(() => this.#running--);
  }

  async destroy() {
    const pool = this.#pool;
    this.#pool = undefined;
    if (pool && this.#running === 0 && !idlePools.has(pool.maxThreads)) idlePools.set(pool.maxThreads, pool);
    else await pool?.destroy();
  }
}
