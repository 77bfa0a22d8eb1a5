import { readFileSync } from "node:fs";
import { buildCode } from "@agcodes/codes";
import type { Locator, Page } from "playwright-core";
import { expect, test } from "vitest";
import { copied, countOf, describePage, eventually, faultOf, field, follow, row, textOf } from "./browser.js";
import { runCommand, runProgram } from "./snippets.js";

const GS = "Guruswami–Sudan";

const figure = (page: Page, name: string) => page.locator(`figure[aria-label="${name}"]`);

/** The colour of each pixel on a canvas, as one number. */
async function pixelsOf(page: Page, name: string): Promise<number[]> {
  const canvas = figure(page, name).locator("canvas");
  // One string crosses from the page much faster than 19,200 numbers.
  const colours = await canvas.evaluate((element) =>
    new Uint32Array(element.getContext("2d").getImageData(0, 0, 160, 120).data.buffer).join(),
  );
  return colours.split(",").map(Number);
}

/** Whether each of them is wholly on the screen, with nothing else on top of it. */
const areInSight = (locator: Locator): Promise<boolean[]> =>
  locator.evaluateAll((all) =>
    all.map((element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      return [top + 2, bottom - 2].every((y) => element.contains(document.elementFromPoint((left + right) / 2, y)));
    }),
  );

/** Holds the captions to the canvases, and gives the wrong pixels of each picture. */
async function wrongPixels(page: Page, names: string[]): Promise<number[]> {
  const sent = await pixelsOf(page, "Sent");
  const counts = [];
  for (const name of names) {
    const count = (await pixelsOf(page, name)).filter((pixel, i) => pixel !== sent[i]).length;
    await textOf(figure(page, name)).toContain(`${count ? count.toLocaleString("en") : "No"} wrong pixel`);
    counts.push(count);
  }
  return counts;
}

describePage("the page", (open) => {
  test("opens on a decoded example, on the SIMD kernels, with every decoder and its steps in sight", async () => {
    const page = await open();
    for (const name of ["Power decoding", "Ehrhard", GS, "Majority voting"]) {
      await textOf(row(page, name)).toMatch(/Recovered.*ms.*corrected 24 errors.*Hello/s);
    }
    await textOf(row(page, GS)).toContain("It proved that no other codeword is within 26 errors");
    await textOf(row(page, "Power")).toContain("It cannot rule out another codeword within 29 errors");
    expect(await areInSight(page.getByRole("button", { name: "Steps" }))).toEqual([true, true, true, true, true]);
    await textOf(page.getByRole("complementary")).toMatch(/\[64, 10, ≥49\].*Genus\s+6.*65 rational.*⟨4, 5⟩/s);
    await textOf(page.getByRole("figure", { name: "radius" })).toMatch(/Half the distance 24\s+Johnson bound 33/);
    await textOf(page.getByRole("contentinfo")).toContain("WebAssembly SIMD kernels");
    expect(await page.getByRole("img", { name: "Gaps: 1, 2, 3, 6, 7, 11" }).count()).toBe(1);
    expect(await page.locator("[data-position]").count()).toBe(64);
    await countOf(page.locator("[data-position].error:has(.ring)")).toBe(24);
    const [label, line] = await Promise.all(
      [".bounds .johnson", ".mark.johnson"].map((part) => page.locator(part).boundingBox()),
    );
    expect(Math.abs(label.x - line.x)).toBeLessThan(2);

    await follow(page, "code=bch&decoder=auto");
    await textOf(row(page, "Automatic")).toMatch(/Recovered.*corrected 10 errors.*Hello/s);
    await textOf(page.getByRole("complementary")).toMatch(/\[127, 64, ≥21\].*BCH code.*GF\(128\)/s);
  });

  test("the tutorial's word is sent as symbols, and its positions are those of the steps", async () => {
    const page = await open({ code: "hermitian", "code.q": "2", "code.m": "4", decoder: "syndrome" });
    await page.getByRole("button", { name: "Steps" }).click();
    await page.getByRole("link", { name: "The tutorial's word" }).click();
    const steps = page.getByRole("region", { name: "Steps" });
    await textOf(steps).toMatch(/e_3 = 1, e_6 = 1.*Corrected positions\s+3, 6\s.*Codeword\s+1 2 2 1 3 0 1 2/s);
    expect(await field(page, "Message").inputValue()).toBe("1 2 3");
    await page.locator('[data-position="3"]').hover();
    await textOf(page.locator(".points footer")).toContain("Position 3, at (1, 3): sent 1, received 0, decoded 1");
    await field(page, "Message").fill("3 0 1");
    await textOf(row(page, GS)).toMatch(/Recovered.*3 0 1/s);
  });

  test("a typed message is damaged by pointer and keyboard, and a link brings it all back", async () => {
    const page = await open({ damage: "", decoder: "gs" });
    await field(page, "Message").fill("né!");
    await page.locator('[data-position="9"]').click();
    await page.locator('[data-position="20"]').click({ modifiers: ["Shift"] });
    await page.locator('[data-position="0"]').click();
    for (const key of ["Enter", "ArrowUp", "Enter", "ArrowUp", "Delete"]) await page.keyboard.press(key);
    const marked = (state: string) =>
      page.locator(`[data-position].${state}`).evaluateAll((all) => all.map((one) => one.dataset.position));
    await eventually(() => marked("erased")).toEqual(["2", "20"]);
    expect(await marked("error")).toEqual(["1", "9"]);
    await textOf(row(page, GS)).toMatch(/corrected 2 errors.*né!/s);

    const link = await copied(page, "Copy link");
    await eventually(() => page.url()).toBe(link);
    const drawing = await page.getByRole("application").textContent();
    await open(Object.fromEntries(new URLSearchParams(new URL(link).hash.slice(1))));
    await textOf(row(page, GS)).toMatch(/corrected 2 errors.*né!/s);
    expect(await page.getByRole("application").textContent()).toBe(drawing);

    // 62 positions at distance 47: the Johnson bound is 62 - √930, or 31.5.
    await textOf(page.getByRole("figure", { name: "radius" })).toMatch(/Half the distance 23\s+Johnson bound 31/);
    await page.getByRole("slider", { name: "Errors" }).fill("40");
    await textOf(row(page, GS)).toMatch(/Too many errors.*The word has 40 errors, and it looks for at most 2\d/s);
    await page.getByRole("radio", { name: "Decoded" }).check();
    await textOf(page.getByRole("application")).toContain("Nothing was decoded");
    expect(await marked("unknown")).toHaveLength(64);
    await page.getByRole("slider", { name: "Errors" }).fill("0");
    await page.getByRole("slider", { name: "Erasures" }).fill("49");
    await textOf(row(page, GS)).toMatch(/radius 0/);
    await page.getByRole("button", { name: "Clear" }).click();
    await textOf(row(page, GS)).toContain("No symbol was wrong");
  });

  test("a word between two codewords gives a list, which the copied command and program repeat", async () => {
    const page = await open({ decoder: "gs" });
    await page.getByRole("button", { name: "Between two codewords" }).click();
    await textOf(row(page, GS)).toMatch(/A list of 2.*distance 24.*Hello\s+sent, distance 25/s);
    const other = await row(page, GS).locator("bdi").first().innerText();
    // The bytes of "Hello", low half first.
    const hello = "8 4 5 6 12 6 12 6 15 6";
    expect(runProgram(await copied(page, "Copy program"))).toBe(`distance 24: ${other}\ndistance 25: ${hello}\n`);
    const [{ candidates }] = runCommand(await copied(page, "Copy command"));
    expect(candidates.map(({ message }) => message.join(" "))).toEqual([other, hello]);

    await countOf(page.locator("[data-position].error:has(.ring)")).toBe(25);
    await row(page, GS).getByRole("button", { name: "distance 24" }).click();
    await countOf(page.locator("[data-position].plain:has(.ring)")).toBe(24);
  });

  test("an equation of one's own gives a code that downloads, and decodes a pasted word", async () => {
    const klein = { code: "equation", "code.equation": "x^3 y + y^3 + x", "code.order": "8", "code.divisor": "11" };
    const page = await open({ ...klein, decoder: "gs" });
    await textOf(faultOf(page, "Divisor")).toContain("click the place");
    await page.getByRole("button", { name: "(0 : 1 : 0)" }).click();
    await textOf(page.locator(".parameters")).toBe("[23, 9, ≥12]");

    await follow(page, "code=equation&code.equation=y²%2By=x³&code.order=4&code.divisor=3*infinity&decoder=gs");
    await textOf(page.getByRole("complementary")).toMatch(/\[8, 3, ≥5\].*Genus\s+1.*9 rational/s);
    const download = page.waitForEvent("download");
    await page.getByRole("button", { name: "Download as JSON" }).click();
    expect(buildCode(JSON.parse(readFileSync(await (await download).path(), "utf8"))).toString()).toMatch(/^\[8, 3, /);

    await page.getByRole("radio", { name: "A received word" }).check();
    // The values of x, with one error and one erasure.
    await field(page, "Received word").fill("(0, a, 1, ?, a, a, a + 1, a^2)");
    await textOf(row(page, GS)).toMatch(/Decoded.*0 1 0\s+distance 1/s);
    await page.getByRole("button", { name: "Steps" }).click();
    await textOf(page.getByRole("region", { name: "Steps" })).toMatch(/Q = .*f = x, with 1 error: e_1 = a/s);
    await field(page, "Received word").fill("0 0 1 7");
    await textOf(faultOf(page, "Received word")).toMatch(/^position 3: expected an element of GF\(4\)/);
    await field(page, "Received word").fill("? ? ? ? ? ? 3 3");
    await textOf(row(page, GS)).toContain("Too many erasures");
  });

  test("bad input is refused beside its field, and markup stays text", async () => {
    const markup = "<img src=x><b>'\"";
    const code = { code: "rs", "code.q": "256", "code.n": "40", "code.k": "20" };
    const page = await open({ ...code, message: markup, damage: markup, view: markup, decoder: markup });
    await textOf(row(page, GS)).toContain(markup);
    await textOf(page.getByRole("region", { name: "Damage" }).getByRole("alert")).toContain(markup);
    await field(page, "Radius").fill("-1");
    await textOf(faultOf(page, "Radius")).toBe('expected an integer from 0 to 40, got "-1"');
    await field(page, "Radius").fill("");
    await page.getByRole("radio", { name: "Decoded" }).check();
    await field(page, "q").fill("6");
    await textOf(faultOf(page, "q")).toContain("prime power");
    expect(await page.locator("main").textContent()).not.toContain("Decoding");
    await page.getByRole("combobox", { name: "Family" }).selectOption("equation");
    await field(page, "Equation").fill(markup);
    await textOf(faultOf(page, "Equation")).toContain("<");
    expect(await page.locator("img").count()).toBe(0);
    await field(page, "Equation").fill("y^4 + y = x^5");
    await textOf(row(page, GS)).toContain("Recovered");
  });

  test("bursts defeat each row alone and not the rows together, in as many pixels as the captions say", async () => {
    const page = await open({ view: "picture", seed: "" });
    await page.getByRole("radio", { name: "Bursts" }).check();
    await field(page, "Seed").fill("1");
    await textOf(figure(page, "8 rows together")).toContain("Lost 0 of 120 rows");
    expect(await wrongPixels(page, ["No coding", "Each row alone", "8 rows together"])).toEqual([6000, 6000, 0]);
  });

  test("a picture of one's own is sent, and another file is refused", async () => {
    const page = await open({ view: "picture", pictureRate: "3/4", noise: "1", seed: "" });
    const picker = page.getByLabel("Use your own picture");
    await picker.setInputFiles({ name: "notes.png", mimeType: "image/png", buffer: Buffer.from("no picture") });
    await textOf(page.getByRole("alert").last()).toContain('got "notes.png"');
    const red = await page.evaluate(() => {
      const canvas = Object.assign(document.createElement("canvas"), { width: 320, height: 480 });
      Object.assign(canvas.getContext("2d"), { fillStyle: "#f00" }).fillRect(0, 0, 320, 480);
      return canvas.toDataURL().split(",")[1];
    });
    await picker.setInputFiles({ name: "red.png", mimeType: "image/png", buffer: Buffer.from(red, "base64") });
    await page.getByRole("button", { name: "Back to the boat" }).waitFor();
    await field(page, "Seed").fill("1");
    await textOf(figure(page, "Hermitian")).toMatch(/\[512, 384, ≥101\].*Lost 0 of 150 blocks/s);
    await textOf(figure(page, "Reed–Solomon")).toMatch(/\[64, 48, ≥17\].*of 1,200 blocks/s);
    expect([...new Set(await pixelsOf(page, "Hermitian"))]).toEqual([0xff0000ff]);
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  test("the plot's counts are those of the commands beside it, and a long run can be stopped", async () => {
    const page = await open({
      view: "rates",
      channel: "gaussian",
      from: "5",
      to: "5",
      trials: "12",
    });
    await textOf(page.getByRole("region", { name: "How often" })).toContain("Finished after 36 decodings");
    await page.getByText("The numbers").click();
    const shown = await page.getByRole("cell").allInnerTexts();
    const rows = runCommand(await copied(page, "Copy command"));
    expect(shown.map((cell) => cell.split("\n")[0])).toEqual(rows.map(({ successes }) => `${12 - successes} of 12`));
    const [hard, soft, osd] = rows.map(({ successes }) => successes);
    expect([hard < soft, soft < osd]).toEqual([true, true]);
    const lossy = rows.filter(({ successes }) => successes < 12).length;
    await countOf(page.locator('.chart [aria-label="dot"]:not([fill]) > path')).toBe(lossy);
    await field(page, "To").fill("2");
    await textOf(faultOf(page, "To")).toContain("expected at least 5");

    await follow(page, "view=rates&channel=symmetric&compared=auto&from=0.2&to=0.2&trials=10000000");
    await textOf(page.getByRole("table")).toContain("Probability");
    const table = page.getByRole("table");
    const first = await table.innerText();
    await textOf(table).not.toBe(first);
    await page.getByRole("button", { name: "Stop" }).click();
    await page.getByRole("button", { name: "Start again" }).waitFor();
    const stopped = await table.innerText();
    await page.waitForTimeout(300);
    expect(await table.innerText()).toBe(stopped);
  });

  test("every view fits a phone, in either theme, and Back returns to the view before", async () => {
    const small = {
      trials: "1",
      compared: "auto",
      channel: "gaussian",
      pictureDamage: "bursts",
      burst: "0",
      designField: "4",
      designLength: "8",
    };
    const page = await open({ ...small, designValue: "3", decoder: "auto" }, { width: 340, height: 700 });
    await page.emulateMedia({ colorScheme: "dark" });
    const slider = page.getByRole("slider", { name: "Errors" });
    const result = page.getByRole("region", { name: "Result" });
    await textOf(result).toMatch(/Recovered\s+Hello/);
    await slider.evaluate((element) => element.scrollIntoView());
    await slider.fill("45");
    await textOf(result).toContain("Too many errors");
    expect(await areInSight(slider.or(result))).toEqual([true, true]);
    for (const legend of await page.locator(".legend").all()) {
      await legend.evaluate((element) => element.scrollIntoView({ block: "end" }));
      expect(await areInSight(legend)).toEqual([true]);
    }

    const views = {
      "One word": ".verdict",
      "Failure rates": ".chart svg",
      "A picture": ".arrival b",
      "Find a code": ".designs",
    };
    for (const [name, content] of Object.entries(views)) {
      await page.getByRole("radio", { name }).check();
      await page.locator(content).first().waitFor();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
      if (name !== "A picture") continue;
      await page.locator(".channel").evaluate((element) => element.scrollIntoView());
      expect(await areInSight(page.locator(".slider, canvas"))).toEqual([true, true, true, true, true]);
    }
    const best = await page.locator(".designs b").first().innerText();
    await page.getByRole("button", { name: "Try it" }).first().click();
    await textOf(page.locator(".parameters")).toBe(best);
    await page.goBack();
    await textOf(page.locator(".designs b").first()).toBe(best);

    const brightness = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
    expect(await brightness()).toBeLessThan(64);
    await page.getByRole("radio", { name: "Light" }).check();
    expect(await brightness()).toBeGreaterThan(192);
  });

  // This comes last, since it ends workers that other tests would have to warm up again.
  test("a long decoding can be skipped or stopped, and the page goes on", async () => {
    const page = await open({ code: "hermitian", "code.q": "8", "code.m": "100", s: "20", ell: "20" });
    await page.getByRole("button", { name: "Skip it" }).click();
    await textOf(row(page, "Power decoding")).toContain("Stopped.");
    await follow(page, "code=hermitian&code.q=8&code.m=100&decoder=gs&s=20&ell=44");
    await countOf(page.getByRole("article")).toBe(1);
    await page.getByRole("status").getByText("G–S").waitFor();
    const stop = page.getByRole("region", { name: "Decode" }).getByRole("button", { name: "Stop" });
    await stop.waitFor();
    const ended = Promise.race(page.workers().map((worker) => new Promise((resolve) => worker.once("close", resolve))));
    await stop.click();
    await ended;
    await textOf(row(page, GS)).toContain("Stopped.");
    await follow(page, "decoder=gs");
    await textOf(row(page, GS)).toContain("Recovered");
  });
});
