import type { Workspace } from "@agcodes/finite-fields/packed";
import { type Block, degreeSlice, type StridedBlock } from "../block.js";
import { additiveTransform } from "../transforms/additive.js";
import { multiplicativeTransform } from "../transforms/multiplicative.js";
import type { Transform } from "../transforms/transform.js";
import { vandermondeTransform } from "../transforms/vandermonde.js";
import { type AddProduct, addProductByEvaluation, addProductByQuartics, pointsNeeded } from "./evaluation.js";
import { addProductByFolding } from "./folding.js";
import { addProductByKronecker, liftFields } from "./kronecker.js";
import { type Plan, planProduct, type TransformName } from "./plan.js";
import { addProductByConvolution, addProductByDegrees } from "./schoolbook.js";

const TRANSFORMS: Record<TransformName, (workspace: Workspace, points: number) => Transform> = {
  vandermonde: vandermondeTransform,
  additive: additiveTransform,
  multiplicative: multiplicativeTransform,
};

function addProductByHalves(workspace: Workspace, c: StridedBlock, a: StridedBlock, b: StridedBlock): void {
  const half = Math.ceil(Math.max(a.length, b.length) / 2);
  for (const start of [0, half]) {
    const [left, right] =
      a.length > b.length ? [degreeSlice(a, start, start + half), b] : [a, degreeSlice(b, start, start + half)];
    addPolynomialProduct(workspace, degreeSlice(c, start), left, right);
  }
}

/** The function that carries out a plan, for factors that are not empty and no longer than the product. */
export function productBy({ method, chunk }: Plan): AddProduct {
  if (method === "degrees") return addProductByDegrees;
  return (workspace, c, a, b) =>
    workspace.scope(() => {
      if (method === "convolution") addProductByConvolution(workspace, c, a, b);
      else if (method === "halves") addProductByHalves(workspace, c, a, b);
      else if (method === "folding") addProductByFolding(workspace, [c, a, b], addPolynomialProduct);
      else if (method === "quartics") addProductByQuartics(workspace, c, a, b);
      else if (method === "kronecker") {
        const fields = liftFields(workspace.field, a.columns * Math.min(a.length, b.length)) ?? [];
        addProductByKronecker(workspace, [c, a, b], fields, addPolynomialProduct);
      } else {
        const transform = TRANSFORMS[method](workspace, pointsNeeded(a.length, b.length, chunk));
        const inner = productBy(planProduct(workspace, [a.rows, a.columns, b.columns], chunk, chunk));
        addProductByEvaluation(workspace, [c, a, b], chunk, transform, inner);
      }
    });
}

/** C += A B mod x^(length of C), by the fastest algorithm for the field and the shape. */
export function addPolynomialProduct(workspace: Workspace, c: Block, a: Block, b: Block): void {
  const [left, right] = [degreeSlice(a, 0, c.length), degreeSlice(b, 0, c.length)];
  if (left.length * right.length * a.rows * a.columns * b.columns === 0) return;
  const plan = planProduct(workspace, [a.rows, a.columns, b.columns], left.length, right.length);
  productBy(plan)(workspace, degreeSlice(c, 0), left, right);
}
