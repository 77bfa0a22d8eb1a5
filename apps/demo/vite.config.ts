import { defaultClientConditions, defineConfig, type Plugin } from "vite";

/** The SIMD kernels need 'wasm-unsafe-eval', and Observable Plot puts a style element in each chart. */
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [{ tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY } }],
};

export default defineConfig({
  base: "./",
  plugins: [contentSecurityPolicy],
  resolve: { conditions: ["agcodes-source", ...defaultClientConditions] },
  worker: { format: "es" },
  build: { assetsInlineLimit: 0, license: { fileName: "third-party-licences.md" } },
});
