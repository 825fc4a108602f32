import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { cli } from "../testing/cli.ts";

const line = (offset, algorithm, text) =>
  `${offset}\t${algorithm}\t${createHash(algorithm).update(text).digest("hex")}\n`;
const sums = line(0, "md5", "abcd") + line(4, "sha1", "efgh") + line(8, "md5", "ij");
const flags = ["--algorithms", "md5,sha1", "--chunk-size", "4"];
const check = (file, list = sums, ...args) =>
  cli(["hash", "file", "--check", "list", ...args], { file, list });

test("rotates through the algorithms", () => {
  expect(cli(["hash", "file", ...flags], { file: "abcdefghij" }).stdout).toBe(sums);
});

test("checks its own output, with or without the flags that made it", () => {
  const ok = { stdout: "", stderr: "file: OK, 3 of 3 chunks match\n", status: 0 };
  expect(check("abcdefghij")).toEqual(ok);
  expect(check("abcdefghij", sums, ...flags)).toEqual(ok);
});

test("checks and still prints the sums that the first release printed", () => {
  const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
  const [file, stored] = [fixture("hashed.txt"), fixture("hashed.sums")];
  expect(check(file, stored).stderr).toBe("file: OK, 4 of 4 chunks match\n");
  expect(check(file.replace("last", "lost"), stored).stdout).toBe("192\tdiffers\n");
  expect(cli(["hash", "file", "--chunk-size", "64"], { file }).stdout).toBe(stored);
});

test("checks one large chunk, an empty file, and sums saved as UTF-16", () => {
  const large = "a".repeat(3_000_000);
  expect(check(large, line(0, "sha256", large)).status).toBe(0);
  expect(check("", "").status).toBe(0);
  const saved = Buffer.from(`\uFEFF${sums.replaceAll("\n", "\r\n")}\r\n`, "utf16le");
  expect(check("abcdefghij", saved).status).toBe(0);
});

test.each([
  ["abcdXfghij", "4\tdiffers\n"],
  ["abcd", "4\tmissing\n8\tmissing\n"],
  ["abcdefghijklm", "8\tdiffers\n12\textra\n"],
])("finds the damage in %s", (file, stdout) => {
  expect(check(file)).toMatchObject({ stdout, status: 1 });
});

test("refuses sums that are malformed or made another way", () => {
  expect(check("a", "0 md5\n").stderr).toContain("list:1: expected OFFSET ALGORITHM DIGEST");
  expect(check("a", "").stderr).toContain("list: it holds no sums");
  expect(check("a", "0 md5 ab\n").stderr).toBe("list: sum 1 must have 32 hex digits, got 2\n");
  expect(check("abcde", line(0, "md5", "abcd")).stderr).toContain("if not, give --chunk-size");
  expect(check("a", sums, "--chunk-size", "5").stderr).toContain('sum 2 must start "5 sha1"');
});
