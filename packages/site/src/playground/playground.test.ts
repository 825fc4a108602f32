import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { dist, useBuiltSite } from "../testing/visit.ts";
import { codeIn, hashFor } from "./address.ts";

const visit = useBuiltSite();
const open = (code) => visit(`playground.html${hashFor(code)}`);
const output = (page) => page.locator("[role=log] > div").allTextContents();
const ended = (page) =>
  page
    .getByRole("status")
    .getByText(/Finished|Failed/)
    .waitFor();

async function run(page) {
  await page.getByRole("button", { name: "Run" }).click();
  await ended(page);
  return output(page);
}

async function type(page, code) {
  await page.getByRole("textbox", { name: "Program" }).fill(code);
}

test("an example opens from its page, and runs against the built packages", async () => {
  const page = await visit("");
  await page.getByRole("link", { name: "Open in the playground" }).first().click();
  expect(await run(page)).toEqual(["line 4: 'keyword'", "line 5: ':'"]);
});

test("runs what is typed from the keyboard, and keeps it in the address", async () => {
  const page = await visit("playground.html");
  expect((await run(page)).at(-1)).toContain("shares its tags: true");
  await type(
    page,
    'const face: string = await Promise.resolve("é😀");\nconsole.log(face, new Set([1n]));',
  );
  await page.keyboard.press("Control+Enter");
  await expect.poll(() => output(page)).toEqual(["é😀 Set(1) { 1n }"]);
  await page.reload();
  expect(await run(page)).toEqual(["é😀 Set(1) { 1n }"]);
});

test("shows real results, whatever the comments claim", async () => {
  const code = 'const n = 1 + 1; // => 3\n"a".repeat(-1); // throws TypeError\nn;\n// => 2';
  expect(await run(await open(code))).toEqual([
    "line 1: 2",
    "line 2: throws RangeError: Invalid count value: -1",
    "line 3: 2",
  ]);
});

test.each([
  ['console.log("<img src=x><b>a</b>")', "<img src=x><b>a</b>"],
  ['throw new TypeError("<b>no</b>")', "TypeError: <b>no</b>"],
  ["const a = ;", "SyntaxError: Unexpected token (1:11)"],
  ['import { z } from "zod"; z;', 'Error: the playground cannot import "zod"'],
  ['Promise.reject(new Error("lost"))', "Error: lost"],
  ['setTimeout(() => { throw new Error("late") })', "Error: late"],
])("shows the outcome of %s as text", async (code, text) => {
  const page = await open(code);
  await run(page);
  await expect.poll(() => output(page)).toEqual([expect.stringContaining(text)]);
});

test("stops an endless loop, however much it logs, and then runs again", async () => {
  const page = await open('for (;;) console.log("again");');
  const lines = await run(page);
  expect(lines).toHaveLength(1002);
  expect(lines.at(-1)).toBe("Stopped: the program ran for more than 5 seconds.");
  await type(page, "console.log(1)");
  expect(await run(page)).toEqual(["1"]);
});

test("a damaged address opens the welcome", async () => {
  const page = await visit("playground.html#code=%");
  expect(await page.getByRole("textbox", { name: "Program" }).textContent()).toContain("peekable");
});

test("every example that offers to open in the playground runs there", async () => {
  const examples = readdirSync(dist)
    .filter((name) => name.endsWith(".html"))
    .flatMap((name) => readFileSync(join(dist, name), "utf8").match(/#code=[^"]+/g) ?? []);
  expect(examples.length).toBeGreaterThan(50);

  // Straight to the built worker: a click for each would take minutes.
  const worker = readdirSync(join(dist, "assets")).find((name) => name.startsWith("worker"));
  const page = await visit("playground.html");
  const failures = [];
  for (const code of new Set(examples.map(codeIn))) {
    const lines = await page.evaluate(
      ([url, code]) =>
        new Promise((resolve) => {
          const lines = [];
          globalThis.shared ??= new Worker(url, { type: "module" });
          shared.onmessage = ({ data }) =>
            data.kind === "ended" ? resolve(lines) : lines.push(data);
          shared.postMessage(code);
        }),
      [`./assets/${worker}`, code],
    );
    const claims = code.match(/\/\/ (=>|throws\b)/g) ?? [];
    const shown = new Set(lines.flatMap(({ from }) => from ?? []));
    const threw = new Set(
      lines.filter(({ text }) => text?.startsWith("throws ")).map(({ from }) => from),
    );
    const asClaimed =
      shown.size === claims.length &&
      threw.size === claims.filter((claim) => claim.includes("throws")).length;
    if (!asClaimed || lines.some(({ kind }) => kind === "error")) failures.push({ code, lines });
  }
  expect(failures).toEqual([]);
});
