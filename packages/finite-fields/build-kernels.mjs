// Compiles kernels/ to WebAssembly and embeds the result in a TypeScript module.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

// Inline every helper that has no loop: V8 does not, and a call spills all vector registers.
binaryen.setFlexibleInlineMaxSize(400);

let binary;
// The two warnings are about 64-bit memory, and about vectors in exports, neither of which occurs.
const flags =
  "--enable simd --optimizeLevel 3 --runtime stub --noAssert --use abort= --maximumMemory 65535 --disableWarning 112,201";
const { error, stderr } = await asc.main(["kernels/index.ts", "--outFile", "kernels.wasm", ...flags.split(" ")], {
  writeFile: (_name, contents) => {
    binary = contents;
  },
});
if (error) throw new Error(stderr.toString());
writeFileSync(
  "src/packed/binary.generated.ts",
  `export const KERNELS_BASE64: string = "${Buffer.from(binary).toString("base64")}";\n`,
);
