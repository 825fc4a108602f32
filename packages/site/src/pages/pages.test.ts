import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { conceptPackages } from "../../../tooling/src/workspace.ts";
import { dist, hydrated, useBuiltSite } from "../testing/visit.ts";

const visit = useBuiltSite();
const heading = (page) => () => page.locator("h1").textContent();

test.each(["/", "/any/old/path/"])("links, search and history work under %s", async (base) => {
  const page = await visit("", { base });
  await page.locator("main").getByRole("link", { name: "zipper", exact: true }).click();
  await expect.poll(heading(page)).toContain("@borrowkit/zipper");
  expect(new URL(page.url()).pathname).toBe(`${base}zipper.html`);

  await page.getByRole("button", { name: "Search" }).click();
  await page.locator("#localsearch-input").fill("Grow an L-system");
  await page.getByRole("link", { name: /From Rust.*Grow an L-system/ }).click();
  await expect.poll(heading(page)).toContain("From Rust");
  await page.reload();
  await hydrated(page);
  await page.goBack();
  await expect.poll(heading(page)).toContain("@borrowkit/zipper");
});

test("shows the chart", async () => {
  const chart = (await visit("performance.html")).locator("main img");
  await expect.poll(() => chart.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
});

test.each(["index", "iter", "api-cow", "performance", "playground"])(
  "%s fits a phone",
  async (name) => {
    const page = await visit(`${name}.html`, { viewport: { width: 375, height: 700 } });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  },
);

test("the reference lists every export of every entry point", async () => {
  for (const { name: pkg, dir, entries } of conceptPackages()) {
    for (const { name } of entries) {
      const file = name === "index" ? `api-${pkg}.html` : `api-${pkg}-${name}.html`;
      const html = readFileSync(join(dist, file), "utf8");
      const headings = [...html.matchAll(/<h3[^>]*>([\w$]+)/g)].map((match) => match[1]);
      const exports = Object.keys(await import(join(dir, `dist/${name}.js`)));
      expect(headings, file).toEqual(expect.arrayContaining(exports));
    }
  }
});
