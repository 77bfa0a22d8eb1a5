import { fileURLToPath } from "node:url";
import { layerViolations } from "./layers.mjs";

const violations = layerViolations(fileURLToPath(new URL("..", import.meta.url)));
for (const violation of violations) console.error(violation);
process.exitCode = violations.length > 0 ? 1 : 0;
