import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { configDefaults, defineConfig, type ViteUserConfig } from "vitest/config";
import { V8_FLAGS } from "./scripts/warm/index.mjs";
import { ROOT, testFiles } from "./scripts/workspace.mjs";

// No test uses TLS, and Node 20 reads these certificates at each start, which takes a third of a short command's time.
delete process.env.NODE_EXTRA_CA_CERTS;

/** The libraries' sources, so that a test needs no rebuild. */
const SOURCES: ViteUserConfig = { ssr: { resolve: { conditions: ["agcodes-source", "node"] } } };

/** The libraries as they are published. Node loads them itself, so they run at their full speed. */
const BUILT: ViteUserConfig = {
  plugins: [
    {
      name: "built-libraries",
      enforce: "pre",
      resolveId(specifier: string, importer?: string): string | undefined {
        if (!importer || !specifier.startsWith(".")) return undefined;
        const file = resolve(dirname(importer), specifier);
        const built = file.replace(/([\\/]packages[\\/][a-z-]+[\\/])src(?=[\\/])/, "$1dist");
        return built === file ? undefined : built;
      },
    },
  ],
};

/** A test that replaces a module needs the sources, and a process of its own. */
const MOCKING = testFiles().filter((file) =>
  /\bvi\.(mock|resetModules)\(/.test(readFileSync(resolve(ROOT, file), "utf8")),
);

const common = {
  execArgv: V8_FLAGS,
  setupFiles: ["scripts/test-setup.ts"],
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

/** The bundler fills this in for the CLI. */
const define = { AGCODES_VERSION: '"0"' };

export default defineConfig(({ mode }) => {
  /** These files share a process, so that the libraries are loaded and optimised once. */
  const shared = (name: string, include: string[], setupFiles: string[] = []): ViteUserConfig => ({
    ...(mode === "built" || name === "apps" ? BUILT : SOURCES),
    define,
    test: {
      ...common,
      name,
      include,
      exclude: [...configDefaults.exclude, ...MOCKING],
      isolate: false,
      setupFiles: [...common.setupFiles, ...setupFiles],
      server: { deps: { external: [/\/packages\/[a-z-]+\/dist\//] } },
    },
  });
  return {
    test: {
      maxWorkers: "100%",
      // Projects run in the order of their names, which leaves short files for the end.
      projects: [
        // As a set-up file, run.ts is loaded again for each test file, and gives it an empty folder.
        shared("apps", ["apps/*/test/*.test.ts", "scripts/test/*.test.ts"], ["apps/cli/test/run.ts"]),
        shared("libraries", ["packages/*/test/*.test.ts"]),
        { ...SOURCES, define, test: { ...common, name: "mocking", include: MOCKING } },
      ],
    },
  };
});
