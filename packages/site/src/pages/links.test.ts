import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createMarkdownRenderer } from "vitepress";
import { describe, expect, test } from "vitest";
import { withScratch } from "../../../tooling/src/scratch.ts";
import { conceptPackages } from "../../../tooling/src/workspace.ts";
import { checkLinks } from "./check-links.ts";
import { guides, manual, pagesDir } from "./layout.ts";
import { repositoryLinks } from "./links.ts";
import { runsInPlayground } from "./playground-links.ts";

describe("a link in docs/", async () => {
  const pages = [...guides(), ...conceptPackages().map(manual)];
  const config = (markdown) => repositoryLinks(markdown, pages);
  const renderer = await createMarkdownRenderer(pagesDir, { config });
  const render = (text) => renderer.render(text, { path: join(pagesDir, "from-rust.md") });

  test.each([
    ["[a](../packages/iter)", '<a href="./iter.html">a</a>'],
    ["[a](../packages/cow/README.md#api)", '<a href="./cow.html#api">a</a>'],
    ["[a](../packages/cow/src) b", "<p>a b</p>"],
  ])("%s becomes %s", (text, html) => {
    expect(render(text)).toContain(html);
  });

  test("to a missing file fails the build", () => {
    expect(() => render("[a](gone.md)")).toThrow("the link to gone.md is broken");
  });
});

test.each([
  '<a href="./gone.html">',
  '<a href="./other.html#gone">',
  '<a href="#there">',
  '<a href="/other.html">',
  '<img src="https://example.com/a.png">',
])("a built page with %s fails the build", (html) =>
  withScratch((dir) => {
    writeFileSync(join(dir, "other.html"), '<h2 id="there"></h2><a href="#there"></a>');
    writeFileSync(join(dir, "index.html"), '<a href="./other.html#there"></a>');
    checkLinks(dir);
    writeFileSync(join(dir, "index.html"), html);
    expect(() => checkLinks(dir)).toThrow("index.html: cannot reach");
  }),
);

test.each([
  ['import { iter } from "@borrowkit/iter";', true],
  ['const process = (job) => job.process; process("process.env");', true],
  ['import { z } from "zod";', false],
  ['await import("node:fs");', false],
  ['Buffer.from("a");', false],
  ['new URL("./a.js", import.meta.url);', false],
])("%s opens in the playground: %s", (code, expected) => {
  expect(runsInPlayground(code, ["@borrowkit/iter"])).toBe(expected);
});
