/** The encoder of a code whose model is over an extension of its field. */
import { type Embedding, echelonForm, matrixRows, zeroMatrix } from "@agcodes/finite-fields";
import type { Encoder } from "../encoding/encoder.js";
import { matrixEncoder } from "../encoding/matrix-encoder.js";
import type { CodeModel } from "../model.js";

/** The map y ↦ Tr(c y) to the subfield, as a sum over the digits of y. */
function traceForm({ source, target, preimage }: Embedding, c: number): (y: number) => number {
  const p = target.characteristic;
  const shares = Array.from(
    { length: target.degree },
    (_, i) => preimage(target.trace(target.mul(c, p ** i), source.degree)) ?? 0,
  );
  return (y) => {
    let trace = 0;
    for (let i = 0; y > 0; i++, y = (y / p) | 0) trace = source.add(trace, source.mul(y % p, shares[i]));
    return trace;
  };
}

/**
 * The code over the extension has a basis over the subfield, so the traces of its words are the code there. That
 * leaves the elimination to the smaller field, which has the faster kernels. Messages are systematic.
 */
export function descendedEncoder(model: CodeModel, embedding: Embedding): Encoder {
  const { field, terms, abscissas } = model;
  const { length } = abscissas;
  const forms = Array.from({ length: field.degree / embedding.source.degree }, (_, i) =>
    traceForm(embedding, field.pow(field.generator, i)),
  );
  const traces = zeroMatrix(embedding.source, forms.length * terms.length, length);
  const words = matrixRows(model.module(1).values());
  const powers = words.map(() => 0);
  terms.forEach(({ index, power }, row) => {
    for (; powers[index] < power; powers[index]++)
      words[index] = words[index].map((y, j) => field.mul(y, abscissas[j]));
    for (let i = 0; i < forms.length; i++)
      traces.data.set(words[index].map(forms[i]), (row * forms.length + i) * length);
  });
  return matrixEncoder(embedding.source, matrixRows(echelonForm(traces).matrix).slice(0, terms.length), length);
}
