/** The public face of a code. */
import { UndefinedError } from "@agcodes/finite-fields";
import { lazy, loggedAsText } from "@agcodes/finite-fields/internal";
import type { Divisor, PlaceList } from "@agcodes/function-fields";
import { checkedPositions } from "../../arguments.js";
import { encoderMethods } from "../../linear/encoder-methods.js";
import { type Code, type CodeBounds, keepWholeness } from "../../types/code.js";
import { keepCosetChain } from "../../types/coset-chain.js";
import { publicModel } from "../../types/public-model.js";
import type { CodeSpecification } from "../../types/specification.js";
import type { TwoPlaceBounds } from "../bounds/code-bounds.js";
import type { CodeSpace } from "../model/function-space.js";
import { systematicMethods } from "./systematic-methods.js";

/** What a code on a curve is made from. */
export interface CodeParts {
  readonly kind: Code["kind"];
  readonly divisor: Divisor;
  readonly points: PlaceList;
  readonly space: CodeSpace;
  readonly bounds: TwoPlaceBounds;
  specification(): CodeSpecification;
  dual(): Code;
  puncture(positions: readonly number[]): Code;
}

/** Each bound is computed when it is read. */
function namedBounds(goppa: number, space: CodeSpace, bounds: TwoPlaceBounds): CodeBounds {
  return Object.freeze({
    goppa,
    get fengRao(): number {
      return space.orderBound();
    },
    get beelen(): number {
      return bounds.beelen();
    },
    get duursmaPark(): number {
      return bounds.duursmaPark();
    },
    get duursmaKirov(): number {
      return bounds.duursmaKirov();
    },
  });
}

export function createCode(parts: CodeParts): Code {
  const { kind, divisor, points, space, bounds } = parts;
  const { model, dimension } = space;
  const { curve } = divisor;
  const { field, genus } = curve;
  const { length } = points;

  const methods = encoderMethods({ field, length, dimension }, space.encoder);
  const checkWhole = (what: string): void => {
    if (!space.isWhole())
      throw new UndefinedError(`${what} of this improved code has no divisor; use dualCode or puncturedCode`);
  };
  const dual = lazy(() => {
    checkWhole("the dual");
    return parts.dual();
  });

  const code: Code = {
    kind,
    curve,
    divisor,
    points,
    get specification(): CodeSpecification {
      return JSON.parse(JSON.stringify(parts.specification()));
    },
    field,
    length,
    dimension,
    genus,
    designedDistance: length - space.degree,
    get orderBound(): number {
      return space.orderBound();
    },
    get distanceBound(): number {
      return bounds.duursmaPark();
    },
    bounds: namedBounds(length - space.degree, space, bounds),
    model: publicModel(model, field),
    ...methods,
    ...systematicMethods(field, length, space, methods),
    dual,
    puncture(positions: Iterable<number>): Code {
      checkWhole("a puncturing");
      return parts.puncture(checkedPositions(positions, length));
    },
    toString: (): string => `[${length}, ${dimension}, ≥${code.distanceBound}] ${kind} code over ${field}`,
  };
  keepWholeness(code, space.isWhole);
  keepCosetChain(code, bounds.chain);
  return Object.freeze(loggedAsText(code));
}
