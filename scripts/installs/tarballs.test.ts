import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { beforeAll, describe, expect, test } from "vitest";
import { codeBlocks } from "../docs/pages.mjs";
import { checkedProgram } from "../docs/programs.mjs";
import { checkTranscript } from "../docs/transcripts.mjs";
import { entryPoints, publishedPackages, ROOT, readJson } from "../workspace.mjs";
import { emptyProject, expectWorkingCli, pack, run } from "./sandbox.js";

/** The TypeScript that builds the libraries, and the earlier one that the scripts use. */
const [TSC_7, TSC_5] = [".", "scripts"].map((folder) => join(ROOT, folder, "node_modules/typescript/bin/tsc"));
const packages = new Map(publishedPackages().map((entry) => [entry.manifest.name, entry]));
const tarballs = new Map();
beforeAll(async () => {
  for (const [name, { folder }] of packages) tarballs.set(name, await pack(folder));
});

const dependencies = (name) => Object.keys(packages.get(name)?.manifest.dependencies ?? {});
const withDependencies = (name) => [...new Set([name, ...dependencies(name).flatMap(withDependencies)])];

describe.each([...packages])("%s from its tarball", (name, { manifest }) => {
  const project = emptyProject();
  const installed = join(project, "node_modules", name);
  const read = (file) => readFileSync(join(installed, file), "utf8");
  const built = (ending) =>
    readdirSync(join(installed, "dist"), { recursive: true })
      .filter((file) => file.endsWith(ending))
      .map((file) => read(`dist/${file}`))
      .join("\n");
  const examples = (wanted) => {
    const blocks = codeBlocks(read("README.md")).filter(({ language }) => language === wanted);
    expect(blocks).not.toEqual([]);
    return blocks.map(({ text }) => text);
  };

  beforeAll(async () => {
    const layers = withDependencies(name).flatMap((layer) => tarballs.get(layer) ?? []);
    await run(project, ["npm", "install", ...layers]);
  });

  test("passes publint, and holds the licence", async () => {
    const tarball = new Uint8Array(readFileSync(tarballs.get(name))).buffer;
    const { messages, pkg } = await publint({ pack: { tarball }, level: "warning" });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
    expect(read("LICENSE")).toBe(readFileSync(join(ROOT, "LICENSE"), "utf8"));
  });

  test("installs only what it imports", () => {
    const present = Object.keys(readJson(join(project, "package-lock.json")).packages).filter(Boolean);
    expect(present.sort()).toEqual(
      withDependencies(name)
        .map((needed) => `node_modules/${needed}`)
        .sort(),
    );
    const code = built(".js") + built(".d.ts");
    expect(dependencies(name).filter((needed) => !code.includes(`from "${needed}`))).toEqual([]);
  });

  if (manifest.bin) {
    const bin = join(project, "node_modules/.bin");
    test("decodes and simulates", () => expectWorkingCli(join(bin, "agcodes")));

    test("holds the kernels", () => {
      const generated = readFileSync(join(ROOT, "packages/finite-fields/src/packed/binary.generated.ts"), "utf8");
      const [, kernels] = /"(.*)"/.exec(generated);
      expect(built(".js").replaceAll("\\\n", "").includes(kernels)).toBe(true);
    });

    test("runs its README's commands", () => {
      for (const transcript of examples("console")) checkTranscript(transcript, { cwd: project, bin });
    });
    return;
  }

  const imports = entryPoints(manifest).map(({ specifier }, i) => `export * as entry${i} from "${specifier}";`);

  test("imports, and runs its README's examples", async () => {
    for (const program of [imports.join("\n"), ...examples("ts").map(checkedProgram)]) {
      await run(project, ["node", "--input-type=module"], { input: program });
    }
  });

  test.each([
    ["nodenext", "nodenext", TSC_5],
    ["bundler", "esnext", TSC_7],
  ])("type-checks with those examples under %s", async (moduleResolution, module, tsc) => {
    const files = [
      imports.join("\n"),
      ...examples("ts"),
      "export {}; declare global { const console: { log(...values: unknown[]): void }; }",
    ];
    for (const [i, text] of files.entries()) writeFileSync(join(project, `program${i}.ts`), text);
    const options = { strict: true, noEmit: true, skipDefaultLibCheck: true, target: "es2022", lib: ["es2023"] };
    const compilerOptions = { ...options, module, moduleResolution };
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    await run(project, ["node", tsc]);
  });

  if (name === "@agcodes/finite-fields") {
    test("runs on its kernels", async () => {
      const input = `import { GF } from "${name}"; console.log(String(GF(256).simd));`;
      expect(await run(project, ["node", "--input-type=module"], { input })).toBe("true\n");
    });
  }

  if (name === "@agcodes/codes") {
    test("offers the committed schema", () => {
      const schema = createRequire(join(project, "package.json"))(`${name}/specification.schema.json`);
      expect(schema).toEqual(readJson(join(ROOT, "schema/specification.schema.json")));
    });
  }
});
