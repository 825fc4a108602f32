import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { offeredExamples } from "../testing/examples.ts";
import { dist, useBuiltSite } from "../testing/visit.ts";
import { codeIn, hashFor } from "./address.ts";

const visit = useBuiltSite();
const open = (code) => visit(`playground.html${hashFor(code)}`);
const output = (page) => page.locator("[role=log] > div").allTextContents();
const typeCheck = (page) => () => page.getByRole("region", { name: "Type check" }).textContent();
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

test("the home page's example runs, and shows builder's compile error until it is mended", async () => {
  const page = await visit("");
  await page.getByRole("link", { name: "Open in the playground" }).click();
  await expect.poll(typeCheck(page)).toMatch(/^line 13: .*MissingFields<"email">/s);
  expect(await page.locator(".cm-lintRange-error").allTextContents()).toEqual(["build"]);
  expect(await run(page)).toEqual([
    "line 10: [ 'email' ]",
    expect.stringMatching(/^line 13: throws BuildError.*email/),
  ]);

  const code = codeIn(new URL(page.url()).hash);
  await type(page, code.replace('("Ann")', '("Ann").withEmail("ann@example.com")'));
  await expect.poll(typeCheck(page)).toBe("No errors.");
});

test("describes the name under the pointer, and completes a member", async () => {
  const page = await open(
    'import { range } from "@borrowkit/iter";\nconst digits = range(0, 9);\n',
  );
  await expect.poll(typeCheck(page)).toBe("No errors.");
  await page.locator(".cm-line").getByText("digits").hover();
  await page.getByText("const digits: Iter<number>").waitFor();

  await page.getByRole("textbox", { name: "Program" }).press("Control+End");
  await page.keyboard.type("digits.toAr");
  await page.getByRole("option", { name: "toArray" }).click();
  expect(await page.locator(".cm-line").last().textContent()).toBe("digits.toArray");
});

test("only the playground loads TypeScript", async () => {
  const page = await visit("");
  const isTypeScript = (url) => url.includes("language-service");
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.reload({ waitUntil: "networkidle" });
  expect(requests.filter(isTypeScript)).toEqual([]);

  await page.getByRole("link", { name: "Open in the playground" }).click();
  await expect
    .poll(() => page.workers().map((worker) => isTypeScript(worker.url())))
    .toEqual([true]);
  await page.goBack();
  await expect.poll(() => page.workers()).toEqual([]);
});

test("copies a link to the program as it stands", async () => {
  const permissions = ["clipboard-read", "clipboard-write"];
  const page = await visit("playground.html", { permissions });
  await type(page, "console.log(1)");
  await page.getByRole("button", { name: "Copy link" }).click();
  await page.getByText("Link copied.").waitFor();
  const link = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  expect(link.pathname).toBe("/any/old/path/playground.html");
  expect(codeIn(link.hash)).toBe("console.log(1)");

  await page.evaluate(() => delete Navigator.prototype.clipboard);
  await page.getByRole("button", { name: "Copy link" }).click();
  await page.getByText("Copy the link from the address bar.").waitFor();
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

const outcomes = [
  ['console.log("<img src=x><b>a</b>")', "<img src=x><b>a</b>"],
  ['throw new TypeError("<b>no</b>")', "TypeError: <b>no</b>"],
  ["\nconst a = ;", "line 2: SyntaxError: Unexpected token"],
  ["let a;\nlet a;", "line 2: SyntaxError: Identifier 'a' has already been declared"],
  ['import { z } from "zod"; z;', 'line 1: Error: the playground cannot import "zod"'],
  ['\nawait import("zod");', 'line 2: Error: the playground cannot import "zod"'],
  [
    'import {\n  type Iter, Peekable,\n  rnage,\n} from "@borrowkit/iter";\nconsole.log(1); rnage();',
    'line 3: SyntaxError: "@borrowkit/iter" does not export "rnage". Is it misspelt?',
  ],
  ['import cow from "@borrowkit/cow"; cow;', 'does not export "default"'],
  ["type A = 1;\nfunction f(a: any) {\n  a.b.c;\n}\nf({});", "line 3: TypeError"],
  ['import { range } from "@borrowkit/iter";\nrange(0, 9)\n  .chunks(0);', "line 3: RangeError"],
  ['await 1;\nthrow "text";', "line 2: 'text'"],
  ['\nPromise.reject(new Error("lost"))', "line 2: Error: lost"],
  ['setTimeout(() => {\n  throw new Error("late");\n})', "line 2: Error: late"],
];

test("shows each outcome as text, and an error with its line", async () => {
  const page = await visit("playground.html");
  for (const [code, text] of outcomes) {
    await page.evaluate((hash) => location.assign(hash), hashFor(code));
    await page.getByRole("status").getByText("Ctrl+Enter").waitFor();
    await run(page);
    await expect.poll(() => output(page)).toEqual([expect.stringContaining(text)]);
  }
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
  const examples = offeredExamples();
  expect(examples.length).toBeGreaterThan(50);

  // Straight to the built worker: a click for each would take minutes.
  const worker = readdirSync(join(dist, "assets")).find((name) => name.startsWith("worker"));
  const page = await visit("playground.html");
  const failures = [];
  for (const code of examples) {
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
