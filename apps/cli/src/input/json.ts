/** JSON as people write it: comments and trailing commas are allowed. */
import { InputError, LimitError } from "@agcodes/finite-fields";
import { quoted } from "@agcodes/finite-fields/internal";
import { getNodeValue, parseTree, printParseErrorCode, visit } from "jsonc-parser";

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
