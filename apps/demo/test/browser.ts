/** The built page, served on loopback, in a headless Chromium that may reach nothing else. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, afterEach, beforeAll, describe, expect } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));
const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

const executablePath =
  process.env.AGCODES_TEST_CHROMIUM ||
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);

const DESKTOP = { width: 1280, height: 800 };
const PATIENCE = { timeout: 60_000, interval: 150 };

/** Drawing takes most of the time, so the page is drawn small and with nothing that moves. Its layout is the same. */
const SCALE = 0.5;
const STILL = "* { transition: none !important; caret-color: transparent } progress { visibility: hidden }";

/** A view that is refused its input computes nothing, and makes the others forget what was clicked. */
const BLANK = { fragment: "view=design&designField=", content: "[aria-labelledby=need-heading] .fault" };

type Open = (settings?: Record<string, string>, viewport?: typeof DESKTOP) => Promise<Page>;

/**
 * The tests share one page, whose workers keep their codes and compiled kernels. Each test must end with no error, and
 * with no request beyond the page's origin.
 */
export function describePage(title: string, suite: (open: Open) => void): void {
  if (!executablePath) console.warn(`Skipping "${title}": put chromium on the PATH, or set AGCODES_TEST_CHROMIUM.`);
  describe.skipIf(!executablePath)(title, () => {
    let browser: Browser;
    let server: PreviewServer;
    let page: Page;
    const faults: string[] = [];

    beforeAll(async () => {
      if (!existsSync(join(root, "dist/index.html"))) throw new Error("The page is not built: run pnpm build.");
      browser = await chromium.launch({ executablePath, args: [...FLAGS, `--force-device-scale-factor=${SCALE}`] });
      // The page must also work in a folder of a site.
      server = await preview({ root, base: "/demo/", logLevel: "silent", preview: { host: "127.0.0.1", port: 0 } });
      const address = new URL(server.resolvedUrls?.local[0] as string);
      const permissions = ["clipboard-read", "clipboard-write"];
      const context = await browser.newContext({ viewport: DESKTOP, permissions, deviceScaleFactor: SCALE });
      context.on(
        "request",
        (request) => new URL(request.url()).origin !== address.origin && faults.push(request.url()),
      );
      context.on("weberror", (error) => faults.push(error.error().message));
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page = await context.newPage();
      page.setDefaultTimeout(PATIENCE.timeout);
      await page.goto(`${address}#${BLANK.fragment}`);
      await page.locator(BLANK.content).waitFor();
      await page.addStyleTag({ content: STILL });
    });

    afterEach(() => expect(faults.splice(0)).toEqual([]));

    afterAll(async () => {
      await browser?.close();
      await server?.close();
    });

    suite(async (settings = {}, viewport = DESKTOP) => {
      await follow(page, BLANK.fragment);
      await page.locator(BLANK.content).waitFor();
      if (page.viewportSize()?.width !== viewport.width) await page.setViewportSize(viewport);
      await follow(page, String(new URLSearchParams(settings)));
      return page;
    });
  });
}

export const follow = (page: Page, fragment: string): Promise<void> =>
  page.evaluate((hash) => location.assign(`#${hash}`), fragment);

/** A value, polled until the assertion holds. */
export const eventually = (read: () => unknown) => expect.poll(read, PATIENCE);

export const textOf = (locator: Locator) => eventually(() => locator.innerText());

export const countOf = (locator: Locator) => eventually(() => locator.count());

export const row = (page: Page, name: string): Locator => page.locator(`article[aria-label^="${name}"]`);

export const field = (page: Page, name: string): Locator => page.getByRole("textbox", { name, exact: true });

/** The refusal that stands beside a field. */
export const faultOf = (page: Page, name: string): Locator => field(page, name).locator("..").getByRole("alert");

export async function copied(page: Page, button: string): Promise<string> {
  const handle = await page.getByRole("button", { name: button }).elementHandle();
  await handle?.click();
  await eventually(() => handle?.innerText()).toBe("Copied");
  return page.evaluate(() => navigator.clipboard.readText());
}
