/** `code.model` checks its arguments and gives out copies. The decoders reach past it, to the model itself. */
import { type Field, InputError, type Matrix, type Vector } from "@agcodes/finite-fields";
import { cached, checkElement, checkElements, checkInteger, described, lazy } from "@agcodes/finite-fields/internal";
import type { Code } from "./code.js";
import type { AperyModule, CodeModel, Coordinates, Term } from "./model.js";

const modelBehind = new WeakMap<CodeModel, CodeModel>();

/** A code's model with no checks and no copies, so its arrays must not be written to. A user's own model is itself. */
export function modelOf(code: Pick<Code, "model">): CodeModel {
  const { model } = code;
  return modelBehind.get(model) ?? model;
}

function checkedCoordinates({ field, rank }: CodeModel, f: Coordinates): Coordinates {
  if (!Array.isArray(f) || f.length !== rank) {
    const found = Array.isArray(f) ? f.length : described(f);
    throw new InputError(`a function must be an array of ${rank} polynomials, got ${found}`);
  }
  return f.map((coordinate, i) => {
    checkElements(field, `coordinate ${i + 1} of a function`, coordinate);
    return new Uint32Array(coordinate);
  });
}

function publicModule(model: CodeModel, module: AperyModule): AperyModule {
  return Object.freeze({
    weights: Object.freeze([...module.weights]),
    values(): Matrix {
      const values = module.values();
      return { ...values, data: values.data.slice() };
    },
    expand: module.expand,
    evaluate: (f: Coordinates): Vector => module.evaluate(checkedCoordinates(model, f)),
  });
}

/** The model that users see, for a code over `symbolField`. */
export function publicModel(model: CodeModel, symbolField: Field): CodeModel {
  const modules = new Map<number, AperyModule>();
  const terms = lazy(() => Object.freeze(model.terms.map((term) => Object.freeze({ ...term }))));
  const result: CodeModel = Object.freeze({
    get field(): Field {
      return model.field;
    },
    get rank(): number {
      return model.rank;
    },
    genus: model.genus,
    degree: model.degree,
    get abscissas(): Vector {
      return model.abscissas.slice();
    },
    get ramification(): Uint32Array {
      return model.ramification.slice();
    },
    get terms(): readonly Term[] {
      return terms();
    },
    module: (t: number): AperyModule => cached(modules, t, () => publicModule(model, model.module(t))),
    expandAbscissa: model.expandAbscissa,
    multiply(t: number, f: Coordinates, u: number, g: Coordinates): Coordinates {
      checkInteger("the multiple t of G", t);
      checkInteger("the multiple u of G", u);
      const product = model.multiply(t, checkedCoordinates(model, f), u, checkedCoordinates(model, g));
      return product.map((coordinate) => coordinate.slice());
    },
    supportBound: (weight: number): number => model.supportBound(checkInteger("a weight", weight)),
    lift: (symbol: number): number => model.lift(checkElement(symbolField, "a symbol", symbol)),
    messageOf: (f: Coordinates): Vector | undefined => model.messageOf(checkedCoordinates(model, f)),
  });
  modelBehind.set(result, model);
  return result;
}
