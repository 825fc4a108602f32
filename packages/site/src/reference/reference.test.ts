import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import { createMarkdownRenderer } from "vitepress";
import { expect, test } from "vitest";
import { conceptPackages } from "../../../tooling/src/workspace.ts";
import { pagesDir } from "../pages/layout.ts";
import { dist } from "../testing/visit.ts";
import { referenceLinks } from "./links.ts";

const read = (...path) => readFileSync(join(...path), "utf8");
const texts = (file, selector) =>
  [...parseHTML(read(dist, file)).document.querySelectorAll(selector)].map(
    ({ textContent }) => textContent,
  );
const entryFile = (pkg, entry) =>
  entry === "index" ? `api-${pkg}.html` : `api-${pkg}-${entry}.html`;

test.each(conceptPackages())("lists every export of $name", async ({ name: pkg, dir, entries }) => {
  for (const { name } of entries) {
    const listed = texts(entryFile(pkg, name), "main td:first-child, main h3").map((text) =>
      text.replace(/[^\w$]/g, ""),
    );
    const exports = Object.keys(await import(join(dir, `dist/${name}.js`)));
    expect(listed, name).toEqual(expect.arrayContaining(exports));
  }
});

test.each(conceptPackages())("names no helper type of $name", ({ name, dir, entries }) => {
  const declared = readdirSync(join(dir, "dist"))
    .filter((file) => file.endsWith(".d.ts"))
    .flatMap((file) => read(dir, "dist", file).match(/(?<=^(type|interface) )\w+/gm) ?? []);
  const exported = entries.flatMap((entry) =>
    read(dir, `dist/${entry.name}.d.ts`)
      .match(/^export .*/gm)
      .join()
      .match(/\w+/g),
  );
  const helpers = declared.filter((type) => !exported.includes(type));

  for (const file of readdirSync(dist).filter((file) => file.match(/^api-(\w+)/)?.[1] === name)) {
    const signatures = texts(file, "main blockquote").join("\n");
    // A type parameter may share a helper's name, but takes no arguments and is no bound.
    const used = signatures.match(/(?<!\w)\w+(?=<)|(?<=extends )\w+/g) ?? [];
    expect(
      used.filter((type) => helpers.includes(type)),
      file,
    ).toEqual([]);
  }
});

test("spells out a helper that is a plain union, and leaves inherited methods to their page", () => {
  expect(texts("api-iter--interface-Iter.html", "blockquote").join()).toMatch(/minBy.*bigint/);
  const methods = texts("api-iter--interface-Peekable.html", "main h3").join();
  expect(methods).toContain("peekWhile");
  expect(methods).not.toContain("toArray");
});

test("a guide links the first mention of each name that it imports", async () => {
  const exports = ["a", "b"].map((title) => ({ name: `api-x--function-${title}`, title }));
  const reference = [{ name: "api-x", title: "@borrowkit/x", exports }];
  const manuals = [{ name: "x", guides: [{ name: "x-topic" }] }];
  const config = (markdown) => referenceLinks(markdown, manuals, reference);
  const renderer = await createMarkdownRenderer(pagesDir, { config });
  const example = '```ts\nimport { a } from "@borrowkit/x";\n```';
  const html = renderer.render(`# \`a\`\n\n[\`a\`](#a) \`a(1)\` \`a\` \`b\`\n\n${example}`, {
    path: join(pagesDir, "x-topic.md"),
  });
  expect(html.match(/<a href="\.\/api-.*?<\/a>/g)).toEqual([
    '<a href="./api-x--function-a.html"><code>a(1)</code></a>',
    '<a href="./api-x.html"><code>@borrowkit/x</code></a>',
  ]);
});
