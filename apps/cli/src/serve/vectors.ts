/** Vectors in requests and results: arrays, or packed into hexadecimal text, which is quicker to write and read. */
import { type Field, InputError, type Vector } from "@agcodes/finite-fields";
import { jsonWord } from "../output/words.js";

function symbolBytes({ order }: Field): number {
  if (order <= 2 ** 8) return 1;
  return order <= 2 ** 16 ? 2 : 4;
}

/** Anything but text is left as it is, for the libraries to check. */
export function unpacked(field: Field, value: unknown): Vector {
  if (typeof value !== "string") return value as Vector;
  const width = symbolBytes(field);
  const bytes = Buffer.from(value, "hex");
  if (2 * bytes.length !== value.length || bytes.length % width !== 0) {
    throw new InputError(`a packed vector over ${field} must have ${2 * width} hexadecimal digits for each symbol`);
  }
  const vector = new Uint32Array(bytes.length / width);
  if (width === 1) vector.set(bytes);
  else for (let i = 0; i < vector.length; i++) vector[i] = bytes.readUIntBE(i * width, width);
  return vector;
}

/** Gives a function that writes a vector as JSON. */
export function vectorWriter(field: Field, packed?: boolean): (vector: Vector) => string {
  if (!packed) return jsonWord;
  const width = symbolBytes(field);
  let bytes = Buffer.alloc(0);
  return (vector) => {
    const size = width * vector.length;
    if (bytes.length < size) bytes = Buffer.allocUnsafe(size);
    if (width === 1) bytes.set(vector);
    else for (let i = 0; i < vector.length; i++) bytes.writeUIntBE(vector[i], i * width, width);
    return `"${bytes.toString("hex", 0, size)}"`;
  };
}

/** The bytes of a frame, or of text in base64. */
export function bytesOf(name: string, given: string | Buffer): Buffer {
  if (typeof given !== "string") return given;
  const bytes = Buffer.from(given, "base64");
  // The reader skips what it does not know.
  if (bytes.toString("base64") !== given) throw new InputError(`${name} must be base64, with padding and no spaces`);
  return bytes;
}

/** Four bytes for each number, the highest first. */
export function bigEndian(numbers: Int32Array): Uint8Array {
  const view = new DataView(new ArrayBuffer(numbers.byteLength));
  for (let i = 0; i < numbers.length; i++) view.setInt32(i * numbers.BYTES_PER_ELEMENT, numbers[i]);
  return new Uint8Array(view.buffer);
}
