// Puts the specification's JSON Schema beside the built library, for editors and other programs.
import { writeFileSync } from "node:fs";
import { specificationSchema } from "./dist/index.js";

writeFileSync("dist/specification.schema.json", `${JSON.stringify(specificationSchema(), null, 2)}\n`);
