import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { build } from "tsup";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "fuse-"));
afterAll(() => rmSync(folder, { recursive: true }));

beforeAll(async () => {
  const entry = { fuse: fileURLToPath(new URL("../fuse.ts", import.meta.url)) };
  const outExtension = () => ({ js: ".mjs" });
  await build({ entry, outDir: folder, outExtension, format: "esm", config: false, silent: true });
}, 120_000);

/** A module that runs two definitions, and hands their results to the function named `report`. */
const program = (options, report) => `
  import { fuse } from "./fuse.mjs";
  const odd = fuse(${JSON.stringify(options)}).filter((n) => n % 2);
  const scaled = odd.flatMap((n, _index, factor) => [n, n * factor]).take(3).toArray();
  ${report}(JSON.stringify([scaled([1, 2, 3], 10), odd.sum()(new Set([1, 2, 3]))]));`;
const results = "[[1,10,3],4]";

test("gives the same results under --disallow-code-generation-from-strings", () => {
  const main = join(folder, "main.mjs");
  writeFileSync(main, program({}, "process.stdout.write"));
  const args = ["--disallow-code-generation-from-strings", main];
  expect(execFileSync(process.execPath, args, { encoding: "utf8" })).toBe(results);
});

const executablePath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((dir) => ["chromium", "google-chrome"].map((name) => join(dir, name)))
    .find(existsSync);

// A developer may have no Chromium, but CI must not skip this.
describe.runIf(executablePath || process.env.CI)("under a Content-Security-Policy", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
  }, 120_000);
  afterAll(() => browser?.close(), 120_000);

  // Violations are reported in order, so a last, deliberate one says that all the others are in.
  const finish = `((results) => {
    const blocked = [];
    document.addEventListener("securitypolicyviolation", ({ blockedURI }) => {
      if (blockedURI !== "inline") blocked.push(blockedURI);
      else document.title = JSON.stringify({ results, blocked });
    });
    document.head.append(Object.assign(document.createElement("style"), { textContent: "a {}" }));
  })`;

  test.each([
    ["default-src 'self'", {}, ["eval"]],
    ["default-src 'self'", { generate: false }, []],
    ["default-src 'self' 'unsafe-eval'", {}, []],
  ])("%s, with %j, gives the same results and reports %j", async (policy, options, blocked) => {
    const files = {
      "/": '<!doctype html><script type="module" src="/main.mjs"></script>',
      "/main.mjs": program(options, finish),
      "/fuse.mjs": readFileSync(join(folder, "fuse.mjs"), "utf8"),
    };
    const page = await browser.newPage();
    // Every request is answered here, so no server is needed.
    await page.route("**/*", (route) => {
      const { pathname } = new URL(route.request().url());
      const contentType = pathname === "/" ? "text/html" : "text/javascript";
      const headers = { "content-security-policy": policy };
      return route.fulfill({ contentType, headers, body: files[pathname] ?? "" });
    });
    await page.goto("http://localhost/", { timeout: 0 });
    await expect.poll(() => page.title(), { timeout: 100_000 }).not.toBe("");
    expect(JSON.parse(await page.title())).toEqual({ results, blocked });
  });
});
