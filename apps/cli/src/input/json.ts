/** The CODE argument: a shorthand, or JSON in a file or in place. Comments and trailing commas are allowed. */
import { existsSync } from "node:fs";
import { buildLinearCode, hasCurve, type LinearCode, type LinearCodeSpecification } from "@agcodes/codes";
import { curveAncestor, matrixShorthand, modulusWarnings } from "@agcodes/codes/internal";
import { InputError, LimitError } from "@agcodes/finite-fields";
import { quoted } from "@agcodes/finite-fields/internal";
import { getNodeValue, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { at } from "../failure.js";
import { remark } from "../output/print.js";
import { showing } from "../output/progress.js";
import { readMatrix } from "./matrices/matrix-file.js";
import { readText } from "./text.js";

const NESTING_LIMIT = 16;
const JSON_OPTIONS = { allowTrailingComma: true };

const COMMENT_OR_STRING = /\/\/[^\n]*|\/\*[\s\S]*?\*\/|"[^"\\]*(?:\\[\s\S][^"\\]*)*"/g;

/** A pasted equation may run over several lines. Its line breaks are escaped, and repeated to keep the line numbers. */
function withEscapedLineBreaks(text: string): string {
  return text.replace(COMMENT_OR_STRING, (token: string, offset: number) => {
    const isWrapped = token.startsWith('"') && token.includes("\n");
    if (!isWrapped || !/^\s*[,\]}]/.test(text.slice(offset + token.length))) return token;
    return token.replace(/\\ *\n/g, " ").replaceAll("\n", "\\n") + token.replace(/[^\n]/g, "");
  });
}

/** `name` is what messages call the text. */
export function parseJson(name: string, source: string): unknown {
  const text = withEscapedLineBreaks(source.replace(/[^\S\n]/g, " "));
  const keys: Set<string>[] = [];
  const place = (line: number): string => `${name}, line ${line + 1}`;
  const enter = (_offset: number, _length: number, line: number): void => {
    if (keys.push(new Set()) > NESTING_LIMIT) {
      throw new LimitError(`${place(line)}: brackets may nest at most ${NESTING_LIMIT} deep`);
    }
  };
  const leave = (): void => void keys.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, _offset, _length, line): void {
        if (keys[keys.length - 1].has(key)) throw new InputError(`${place(line)}: the key ${quoted(key)} is repeated`);
        keys[keys.length - 1].add(key);
      },
      onError(code, offset, _length, line): void {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        const [found] = text.slice(offset, offset + 80).split("\n");
        throw new InputError(`${place(line)}: expected JSON, got ${found ? quoted(found) : "its end"} (${cause})`);
      },
    },
    JSON_OPTIONS,
  );
  const tree = parseTree(text, [], JSON_OPTIONS);
  // The copy has plain objects where the parser's have no prototype.
  return tree && JSON.parse(JSON.stringify(getNodeValue(tree)));
}

/** The keys under which codes lie inside a specification. */
const INNER_KEYS = ["code", "sum", "intersection", "schurProduct", "constructionX"];

/** A specification, not yet checked, with the matrices in place of the shorthands that name their files. */
async function withMatrices(given: unknown): Promise<unknown> {
  const shorthand = typeof given === "string" ? matrixShorthand(given) : undefined;
  if (shorthand) return shorthand.specificationWith(await readMatrix(shorthand));
  if (typeof given !== "object" || given === null) return given;
  if (Array.isArray(given)) return Promise.all(given.map(withMatrices));
  const result: Record<string, unknown> = { ...given };
  for (const key of INNER_KEYS) if (key in result) result[key] = await withMatrices(result[key]);
  return result;
}

/** Builds something from the argument. Errors name the file, if there is one. */
export async function fromSpecification<T>(
  argument: string,
  builder: (specification: LinearCodeSpecification | string) => T,
  task: string = "building the code",
): Promise<T> {
  // The builders check the shape of what they get.
  const build = (specification: unknown): T =>
    showing(task, () => builder(specification as LinearCodeSpecification | string));
  if (/^\s*\{/.test(argument)) return build(await withMatrices(parseJson("the specification", argument)));
  if (!existsSync(argument) && /^[\w-]{2,}(?::|$)/.test(argument)) return build(await withMatrices(argument));
  if (argument === "-")
    throw new InputError("expected a shorthand or a file for the code, got -; standard input is for words");
  const specification = await withMatrices(parseJson(argument, await readText(argument)));
  return at(argument, () => build(specification));
}

/** Remarks on moduli, and on the equations that the user wrote. A classical code has none, and its parent takes time to build. */
function buildWithWarnings(specification: LinearCodeSpecification | string): LinearCode {
  const code = buildLinearCode(specification);
  const isOnCurve = hasCurve(code) || (typeof specification === "object" && specification.curve !== undefined);
  if (isOnCurve) for (const warning of curveAncestor(code)?.curve.warnings ?? []) remark(warning);
  for (const warning of modulusWarnings(specification)) remark(warning);
  return code;
}

export const loadCode = (argument: string): Promise<LinearCode> => fromSpecification(argument, buildWithWarnings);
