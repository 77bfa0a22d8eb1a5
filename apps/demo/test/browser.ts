/** The built page, served on loopback, in a headless Chromium that may reach nothing else. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Browser, type BrowserContextOptions, chromium, type Locator, type Page } from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));
const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

const executablePath =
  process.env.AGCODES_TEST_CHROMIUM ||
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);

type Open = (settings?: Record<string, string>, options?: BrowserContextOptions) => Promise<Page>;

/** Each page that a test opens must end with no error, and with no request beyond its origin. */
export function describePage(title: string, suite: (open: Open) => void): void {
  if (!executablePath) console.warn(`Skipping "${title}": put chromium on the PATH, or set AGCODES_TEST_CHROMIUM.`);
  describe.skipIf(!executablePath)(title, () => {
    let browser: Browser;
    let server: PreviewServer;

    beforeAll(async () => {
      if (!existsSync(join(root, "dist/index.html"))) throw new Error("The page is not built: run pnpm build.");
      browser = await chromium.launch({ executablePath, args: FLAGS });
      // The page must also work in a folder of a site.
      server = await preview({ root, base: "/demo/", logLevel: "silent", preview: { host: "127.0.0.1", port: 0 } });
    });

    afterAll(async () => {
      await browser?.close();
      await server?.close();
    });

    suite(async (settings = {}, options = {}) => {
      const address = new URL(server.resolvedUrls?.local[0] as string);
      const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, ...options });
      const requests: string[] = [];
      const faults: string[] = [];
      context.on("request", (request) => requests.push(request.url()));
      context.on("weberror", (error) => faults.push(error.error().message));
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      await context.grantPermissions(["clipboard-read", "clipboard-write"]);
      onTestFinished(async () => {
        await context.close();
        expect(faults).toEqual([]);
        expect(new Set(requests.map((url) => new URL(url).origin))).toEqual(new Set([address.origin]));
      });
      const page = await context.newPage();
      page.setDefaultTimeout(60_000);
      await page.goto(`${address}#${new URLSearchParams(settings)}`);
      return page;
    });
  });
}

/** The text of an element, polled until the assertion holds. */
export const textOf = (locator: Locator) => expect.poll(() => locator.innerText(), { timeout: 60_000, interval: 30 });

export const countOf = (locator: Locator) => expect.poll(() => locator.count(), { timeout: 60_000, interval: 30 });

export const card = (page: Page, name: string): Locator => page.getByRole("article", { name });

export const field = (page: Page, name: string): Locator => page.getByRole("textbox", { name, exact: true });

/** The refusal that stands beside a field. */
export const faultOf = (page: Page, name: string): Locator => field(page, name).locator("..").getByRole("alert");

export async function copied(page: Page, button: string): Promise<string> {
  const handle = await page.getByRole("button", { name: button }).elementHandle();
  await handle?.click();
  await expect.poll(() => handle?.innerText(), { timeout: 10_000 }).toBe("Copied");
  return page.evaluate(() => navigator.clipboard.readText());
}
