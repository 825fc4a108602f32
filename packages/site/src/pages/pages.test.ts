import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { conceptPackages } from "../../../tooling/src/workspace.ts";
import { dist, hydrated, useBuiltSite } from "../testing/visit.ts";
import { manual } from "./layout.ts";

const visit = useBuiltSite();
const phone = { viewport: { width: 375, height: 700 } };
const manuals = conceptPackages().map(manual);
const heading = (page) => () => page.locator("h1").textContent();

test.each(["/", "/any/old/path/"])("links, search and history work under %s", async (base) => {
  const page = await visit("", { base });
  await page.getByRole("heading", { name: "zipper", exact: true }).click();
  await expect.poll(heading(page)).toContain("@borrowkit/zipper");
  expect(new URL(page.url()).pathname).toBe(`${base}zipper.html`);

  await page.getByRole("button", { name: "Search" }).click();
  await page.locator("#localsearch-input").fill("mergeSorted");
  await page.locator('.result[href*="api-iter--function-mergeSorted"]').first().click();
  await expect.poll(heading(page)).toContain("mergeSorted");
  await page.reload();
  await hydrated(page);
  await page.goBack();
  await expect.poll(heading(page)).toContain("@borrowkit/zipper");
});

test("the home page has a card for each package", async () => {
  const cards = await (await visit("")).locator(".VPFeature h2").allTextContents();
  expect(cards.toSorted()).toEqual(manuals.map(({ name }) => name));
});

test("each guide is in the sidebar under its package, and links to the reference", () => {
  for (const { name, guides } of manuals) {
    const addresses = [name, ...guides.map((guide) => guide.name)].map((page) => `./${page}.html`);
    for (const address of addresses) {
      const { document } = parseHTML(readFileSync(join(dist, address), "utf8"));
      const links = (selector) => [...document.querySelectorAll(selector)].map(({ href }) => href);
      expect(links(".VPSidebar a").join()).toContain([...addresses, `./api-${name}.html`].join());
      expect(links("main a")).toContain(`./api-${name}.html`);
    }
  }
});

test("on a phone, the chart's text is legible and each speed has its label", async () => {
  const page = await visit("performance.html", phone);
  const chart = page.locator("main img");
  await expect.poll(() => chart.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  const svg = await (await page.request.get(await chart.evaluate(({ src }) => src))).text();
  const scale = (await chart.boundingBox()).width / Number(/viewBox="0 0 (\d+)/.exec(svg)[1]);
  expect(scale * Number(/font-size: (\d+)px/.exec(svg)[1])).toBeGreaterThan(11);

  const overflows = (tables) =>
    tables.filter((table) => table.scrollWidth > table.clientWidth).length;
  expect(await page.locator("main table").evaluateAll(overflows)).toBe(0);
  const speed = page.locator("td[data-label]", { hasText: /^[\d.]+×$/ }).first();
  expect(await speed.evaluate((cell) => getComputedStyle(cell, "::before").content)).toMatch(/"\w/);
});

test.each(["index", "overview", "iter", "api-cow", "api-iter--interface-Iter", "playground"])(
  "%s fits a phone",
  async (name) => {
    const page = await visit(`${name}.html`, phone);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  },
);
