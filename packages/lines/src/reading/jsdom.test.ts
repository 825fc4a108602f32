import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { JSDOM } from "jsdom";
import { expect, test } from "vitest";

const [bundle] = buildSync({
  stdin: {
    contents: 'export * from "../index.ts"; export * from "../csv.ts"',
    resolveDir: fileURLToPath(new URL(".", import.meta.url)),
  },
  bundle: true,
  globalName: "kit",
  write: false,
}).outputFiles;

/** Runs `code` in the kind of window that Jest's jsdom environment makes. */
async function inJsdom(code: string) {
  const { window } = new JSDOM("", { runScripts: "outside-only" });
  expect(window.eval("typeof TextDecoder")).toBe("undefined");
  return structuredClone(await window.eval(`${bundle.text}; (async () => { ${code} })()`));
}

test.each(["{}", '{ fallbackEncoding: "gbk" }', '{ encoding: "utf-8" }'])(
  "strings need no TextDecoder, with %s",
  async (options) => {
    const seen = await inJsdom(`
    const seen = [];
    await kit.forEachLine("a\\nb", (line) => seen.push(line), ${options});
    await kit.forEachRow(["c ", "d"], (row) => seen.push([...row]), ${options});
    for await (const line of kit.lines("e", ${options})) seen.push(line);
    for await (const record of kit.records("f;g", ${options})) seen.push(record);
    seen.push(kit.parseCsv(kit.formatCsv([["h", "i"]]), ${options}));
    return seen;`);
    expect(seen).toEqual(["a", "b", ["c", "d"], "e", ["f", "g"], [["h", "i"]]]);
  },
);

test("bytes get an error that names what is missing", async () => {
  expect(
    await inJsdom("return kit.forEachLine(Uint8Array.of(97), () => {}).catch(String)"),
  ).toMatch(/^TypeError: forEachLine: reading bytes needs a global TextDecoder/);
});
