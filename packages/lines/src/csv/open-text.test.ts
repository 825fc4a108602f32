import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { table } from "../testing/tables.ts";

test("a field of millions of characters comes back whole", async () => {
  const parts = [`${"é".repeat(99_999)}\n`, `${"я😀".repeat(33_333)}\n`].flatMap((part) =>
    Array(50).fill(part),
  );
  const [[, field]] = await table(['a,"', ...parts, '"'], { delimiter: "," });
  expect(field === parts.join("")).toBe(true);
});

test("a forgotten quote in Cyrillic text gets its error in a small heap", () => {
  const contents = `
    import { forEachRecord } from "../csv.ts";
    const chunk = new TextEncoder().encode("Иванов Иван Иванович,Москва\\n".repeat(1000));
    function* source(count, last) {
      yield 'a,b\\n1,"2\\n';
      while (count--) yield chunk;
      yield last;
    }
    for (const file of [source(Infinity), source(600, '"x",y')]) {
      await forEachRecord(file, () => {}, { header: true, maxLineLength: 2e7 }).catch((error) => console.log(error.code));
    }`;
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  const [bundle] = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    format: "esm",
    write: false,
  }).outputFiles;
  const args = ["--max-old-space-size=36", "--input-type=module"];
  const { stdout } = spawnSync(process.execPath, args, { input: bundle.text, encoding: "utf8" });
  expect(stdout).toBe("LINE_TOO_LONG\nTEXT_AFTER_QUOTE\n");
}, 60_000);
