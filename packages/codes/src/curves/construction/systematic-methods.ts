/** The methods of a code on a curve that rest on its information set. */

import {
  echelonForm,
  type Field,
  type Matrix,
  rightKernel,
  subtractVectors,
  type Vector,
  vectorMatrixProduct,
} from "@agcodes/finite-fields";
import { checkShape, lazy, placedAt } from "@agcodes/finite-fields/internal";
import { checkedVectors } from "../../arguments.js";
import { otherPositions, symbolsAt } from "../../linear/systematic-form.js";
import type { LinearCode } from "../../types/linear-code.js";
import type { CodeSpace } from "../model/function-space.js";
import { checkPositions } from "../syndromes/check-positions.js";

type SystematicMethods = Pick<
  LinearCode,
  "informationSet" | "encodeSystematic" | "unencodeSystematic" | "systematicMatrix" | "parityCheckMatrix" | "syndrome"
>;

export function systematicMethods(
  field: Field,
  length: number,
  space: CodeSpace,
  methods: Pick<LinearCode, "encode" | "unencode" | "generatorMatrix">,
): SystematicMethods {
  const { dimension } = space;
  const systematic = lazy(() => echelonForm(methods.generatorMatrix()));
  const filled = lazy(() => {
    const isPlain = !space.informationSet && space.isWhole() && space.model.field === field;
    return isPlain ? checkPositions(space.model, dimension) : undefined;
  });
  const informationSet = lazy(() => {
    const checks = filled();
    if (checks) return otherPositions(checks.positions, length);
    return Uint32Array.from(space.informationSet?.() ?? systematic().pivots);
  });
  const checkSet = lazy(() => otherPositions(informationSet(), length));

  function codewordWith(message: Vector): Vector {
    if (space.informationSet) return methods.encode(message);
    const checks = filled();
    if (!checks) return vectorMatrixProduct(message, systematic().matrix);
    const codeword = placedAt(message, informationSet(), length);
    checks.complete(codeword);
    return codeword;
  }

  return {
    informationSet: (): number[] => [...informationSet()],
    encodeSystematic: (message) => codewordWith(checkedVectors(field, "message", [message], dimension)[0]),
    unencodeSystematic(codeword: ArrayLike<number>): Vector {
      // This refuses a word that is not in the code.
      methods.unencode(codeword);
      return informationSet().map((position) => codeword[position]);
    },
    systematicMatrix: (): Matrix => ({ ...systematic().matrix, data: systematic().matrix.data.slice() }),
    parityCheckMatrix(): Matrix {
      checkShape(length - dimension, length);
      return rightKernel(systematic().matrix);
    },
    syndrome(word: ArrayLike<number>): Vector {
      const [symbols] = checkedVectors(field, "word", [word], length);
      const codeword = codewordWith(symbolsAt(symbols, informationSet()));
      return subtractVectors(field, symbolsAt(symbols, checkSet()), symbolsAt(codeword, checkSet()));
    },
  };
}
