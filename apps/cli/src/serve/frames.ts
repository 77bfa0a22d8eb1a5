/**
 * Cutting the input into requests. A request is a line of text. Frames may come before it: the line `@NAME SIZE` and
 * then so many raw bytes, which are its parameter of that name. A result has its frames in the same form.
 */
import { StringDecoder } from "node:string_decoder";
import { checkHeld, heldCharacters } from "../input/text.js";

export type Frames = Readonly<Record<string, Uint8Array>>;

export interface RequestSink {
  /** `size` counts the characters of the line and the bytes of its frames. */
  request(line: string, frames: Frames | undefined, size: number): void;
  /** Stands for a request that was too long to hold. */
  refusal(error: unknown): void;
}

const LINE_END = 10;
const FRAME_HEADER = /^@([A-Za-z]{1,32}) (\d{1,15})$/;
const LONGEST_HEADER = 64;

/** The pieces of an answer, which need no copy to be written. */
export function framedParts(frames: Frames, line: string): (string | Uint8Array)[] {
  return [...Object.entries(frames).flatMap(([name, bytes]) => [`@${name} ${bytes.length}\n`, bytes]), line];
}

/** It takes the input piece by piece. What is past the limit is counted and dropped. */
export class RequestSplitter {
  private readonly most = heldCharacters();
  private readonly decoder = new StringDecoder();
  private line = "";
  private frames?: Record<string, Uint8Array>;
  private size = 0;
  private frame?: Buffer;
  private missingBytes = 0;

  constructor(private readonly sink: RequestSink) {}

  write(bytes: Buffer): void {
    let rest = bytes;
    while (rest.length > 0) rest = rest.subarray(this.missingBytes > 0 ? this.readFrame(rest) : this.readLine(rest));
  }

  end(): void {
    this.endLine();
    // Frames whose request never came get an error too.
    if (this.size > 0) this.endRequest("");
  }

  /** Gives the number of bytes that it took, as `readLine` does. */
  private readFrame(bytes: Buffer): number {
    const count = Math.min(this.missingBytes, bytes.length);
    if (this.frame) bytes.copy(this.frame, this.frame.length - this.missingBytes, 0, count);
    this.missingBytes -= count;
    return count;
  }

  private readLine(bytes: Buffer): number {
    const end = bytes.indexOf(LINE_END);
    this.append(this.decoder.write(end < 0 ? bytes : bytes.subarray(0, end)));
    if (end < 0) return bytes.length;
    this.endLine();
    return end + 1;
  }

  private append(text: string): void {
    this.size += text.length;
    // Past the limit, enough is kept to know the header of a further frame.
    if (this.size <= this.most) this.line += text;
    else this.line = (this.line.slice(0, LONGEST_HEADER) + text).slice(0, LONGEST_HEADER + 1);
  }

  private endLine(): void {
    this.append(this.decoder.end());
    // Trimming also takes off a byte-order mark.
    const line = this.line.trim();
    this.line = "";
    const header = FRAME_HEADER.exec(line);
    if (header) this.startFrame(header[1], Number(header[2]));
    else if (line !== "" || this.size > this.most) this.endRequest(line);
    else if (!this.frames) this.size = 0;
  }

  private startFrame(name: string, size: number): void {
    this.size += size;
    this.missingBytes = size;
    this.frame = this.size > this.most ? undefined : Buffer.allocUnsafe(size);
    this.frames ??= {};
    if (this.frame) this.frames[name] = this.frame;
  }

  private endRequest(line: string): void {
    const { frames, size } = this;
    this.frames = undefined;
    this.frame = undefined;
    this.size = 0;
    try {
      checkHeld("a request", size, this.most);
      this.sink.request(line, frames, size);
    } catch (error) {
      this.sink.refusal(error);
    }
  }
}
