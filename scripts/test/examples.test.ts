/** Each `@example` in a doc comment runs, and prints what it states. */
import { beforeAll, expect, test } from "vitest";
import { docCommentExamples, examplesIn } from "../docs/examples.mjs";
import { runPrograms } from "../docs/programs.mjs";
import { ROOT } from "../workspace.mjs";

const examples = docCommentExamples(ROOT).map((example, index) => ({ ...example, index }));
let outcomes = [];

beforeAll(async () => {
  outcomes = await runPrograms(examples.map(({ text }) => text));
});

test.each(examples.map(({ file, line, ...example }) => [file, line, example]))(
  "%s:%i",
  (_file, _line, { text, index }) => {
    expect(text, "an example states what it prints").toMatch(/console\.log\(.*; *\/\//s);
    expect(outcomes[index]).toBe("ran");
  },
);

test("an example is read without its comment's margin, and must be fenced", () => {
  expect(examplesIn("\n/**\n * @example\n * ```ts\n * 2 * 3;\n * ```\n */")).toEqual([{ line: 2, text: "2 * 3;\n" }]);
  expect(() => examplesIn("/** @example f(1) */")).toThrow(/fenced/);
});
