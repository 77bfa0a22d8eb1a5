// Compiles kernels/ to WebAssembly and embeds the result, with the names of its functions, in a TypeScript module.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

// The two warnings are about 64-bit memory, and about vectors in exports, neither of which occurs.
const FLAGS = "--enable simd --runtime stub --noAssert --use abort= --maximumMemory 65535 --disableWarning 112,201";

async function compiled() {
  let binary;
  const { error, stderr } = await asc.main(["kernels/index.ts", "--outFile", "kernels.wasm", ...FLAGS.split(" ")], {
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(stderr.toString());
  return binary;
}

/** The compiler's own optimisation offers no control over inlining, so this runs Binaryen itself. */
function optimised(binary) {
  const module = binaryen.readBinary(binary);
  const { SIMD128, BulkMemory, BulkMemoryOpt, SignExt, NontrappingFPToInt } = binaryen.Features;
  module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | SignExt | NontrappingFPToInt);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  // Inline every helper that has no loop: V8 does not, and a call spills all vector registers.
  binaryen.setFlexibleInlineMaxSize(1000);
  // Leave each loop in a function of its own. V8 compiles a function when it is first called, optimises it only
  // between calls, and allocates registers best in a small one.
  binaryen.setAllowInliningFunctionsWithLoops(false);
  binaryen.setOneCallerInlineMaxSize(0);
  module.optimize();
  module.optimize();
  return module.emitBinary();
}

const binary = optimised(await compiled());
const functions = WebAssembly.Module.exports(new WebAssembly.Module(binary)).filter(({ kind }) => kind === "function");
const lines = [
  `export const KERNELS_BASE64: string = "${Buffer.from(binary).toString("base64")}";`,
  `export type KernelName = ${functions.map(({ name }) => JSON.stringify(name)).join(" | ")};`,
];
writeFileSync("src/packed/binary.generated.ts", `${lines.join("\n")}\n`);
