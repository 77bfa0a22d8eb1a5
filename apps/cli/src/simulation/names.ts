/** Codes and decoders by the names that papers give them. */
import { CLASSICAL_FAMILIES, CODE_FAMILIES, type LinearCode, type LinearCodeSpecification } from "@agcodes/codes";
import { type DecoderChoice, decoderLabel } from "@agcodes/decoders/simulation";

/** A decoder that is not listed keeps the name that the command line has for it. */
const DECODERS: Readonly<Record<string, string>> = {
  auto: "hard",
  gs: "Guruswami-Sudan",
  power: "power decoding",
  ehrhard: "Ehrhard",
  wu: "Wu",
  table: "syndrome table",
  isd: "information sets",
  soft: "Koetter-Vardy",
  osd: "ordered statistics",
};

/** The operations that are put before a name. After any other, a code is only called linear. */
const OPERATIONS = { dual: "dual", puncture: "punctured", shorten: "shortened", extend: "extended" };
const OTHER_OPERATIONS = ["subfield", "trace", "cartier", "functions", "hull", "hermitianDual"];

function familyOf(specification: LinearCodeSpecification): string {
  const { code, curve, cyclicReedSolomon, improvedDistance, locality } = specification;
  if (typeof code === "object") return describedFamily(code);
  if (cyclicReedSolomon) return "Reed-Solomon";
  if (!curve) return CLASSICAL_FAMILIES.find(({ name }) => name in specification)?.title ?? "linear";
  const family = CODE_FAMILIES.find(
    ({ name }) => typeof curve === "object" && "family" in curve && name === curve.family,
  );
  if (locality !== undefined) return family?.name === "rs" ? "Tamo-Barg" : `local ${family?.title ?? "AG"}`;
  return `${improvedDistance === undefined ? "" : "improved "}${family?.title ?? "AG"}`;
}

function describedFamily(specification: LinearCodeSpecification): string {
  const keys = Object.entries(specification).flatMap(([key, value]) => (value ? [key] : []));
  if (OTHER_OPERATIONS.some((key) => keys.includes(key))) return "linear";
  const operations = Object.entries(OPERATIONS).flatMap(([key, word]) => (keys.includes(key) ? [word] : []));
  return [...operations.reverse(), familyOf(specification)].join(" ");
}

/** Such as "Reed-Solomon" or "Shortened BCH". */
export function familyName({ specification }: LinearCode): string {
  return describedFamily(specification).replace(/^./, (letter) => letter.toUpperCase());
}

/** The shortest names that tell the codes apart, such as "Hermitian [64, 39]". */
export function codeNames(codes: readonly LinearCode[]): string[] {
  const plain = codes.map((code) => `${familyName(code)} [${code.length}, ${code.dimension}]`);
  const withFields = plain.map((name, i) => `${name} over ${codes[i].field}`);
  const numbered = plain.map((name, i) => `${name} (code ${i + 1})`);
  return [plain, withFields].find((names) => new Set(names).size === codes.length) ?? numbered;
}

/** Such as "hard" or "Guruswami-Sudan (s = 2, ell = 4)". */
export function decoderName(choice: DecoderChoice): string {
  const [name, settings] = decoderLabel(choice).split(":");
  const title = DECODERS[name] ?? name;
  return settings ? `${title} (${settings.replaceAll("=", " = ").replaceAll(",", ", ")})` : title;
}
