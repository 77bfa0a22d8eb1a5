import { type Memory, sharedMemory } from "./memory.js";

/** Tables that stay in the kernels' memory between calls, and are written again if they have been dropped. */
export class Resident {
  private readonly memory: Memory = sharedMemory();
  private start: number = 0;
  private epoch: number = -1;

  constructor(private readonly bytes: Uint8Array) {}

  /** Their address, which holds until other tables are asked for. */
  address(): number {
    if (this.epoch !== this.memory.epoch) {
      this.start = this.memory.install(this.bytes);
      this.epoch = this.memory.epoch;
    }
    return this.start;
  }
}
