/** The codes, curves and decoders that are kept between requests. */
import {
  buildCurve,
  buildLinearCode,
  type Curve,
  hasCurve,
  type LinearCode,
  type LinearCodeSpecification,
} from "@agcodes/codes";
import { InputError } from "@agcodes/finite-fields";
import type { ChosenDecoder } from "../decoding/chosen-decoder.js";
import { parseJson } from "../input/json.js";

/** A handle, a shorthand, or a specification as an object or as text. */
export type CodeArgument = number | string | object;

export interface KeptDecoder extends ChosenDecoder {
  readonly code: LinearCode;
}

/** The builders check the shape of what they get. */
export function specificationOf(argument: string | object): LinearCodeSpecification | string {
  const isJson = typeof argument === "string" && /^\s*(?:\{|\/[/*])/.test(argument);
  return (isJson ? parseJson("the specification", argument) : argument) as LinearCodeSpecification | string;
}

function kept<T>(what: string, objects: ReadonlyMap<number, T>, handle: number): T {
  const object = objects.get(handle);
  if (object === undefined) throw new InputError(`no ${what} has the handle ${handle}`);
  return object;
}

export class Session {
  private readonly codes = new Map<number, LinearCode>();
  private readonly curves = new Map<number, Curve>();
  private readonly decoders = new Map<number, KeptDecoder>();
  private lastHandle = 0;

  code(argument: CodeArgument): LinearCode {
    if (typeof argument === "number" && this.curves.has(argument)) throw new InputError("expected a code, got a curve");
    if (typeof argument === "number") return kept("code", this.codes, argument);
    return buildLinearCode(specificationOf(argument));
  }

  /** A code stands for its curve. */
  curve(argument: CodeArgument): Curve {
    if (typeof argument !== "number") return buildCurve(specificationOf(argument));
    const curve = this.curves.get(argument);
    if (curve) return curve;
    const code = this.code(argument);
    return hasCurve(code) ? code.curve : buildCurve(code.specification);
  }

  decoder(handle: number): KeptDecoder {
    return kept("decoder", this.decoders, handle);
  }

  keepCode(code: LinearCode): number {
    return this.keep(this.codes, code);
  }

  keepCurve(curve: Curve): number {
    return this.keep(this.curves, curve);
  }

  keepDecoder(decoder: KeptDecoder): number {
    return this.keep(this.decoders, decoder);
  }

  /** Tells whether the handle was in use. */
  release(handle: number): boolean {
    return this.codes.delete(handle) || this.curves.delete(handle) || this.decoders.delete(handle);
  }

  private keep<T>(objects: Map<number, T>, object: T): number {
    this.lastHandle++;
    objects.set(this.lastHandle, object);
    return this.lastHandle;
  }
}
