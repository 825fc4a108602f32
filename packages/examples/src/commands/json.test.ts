import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { cli } from "../testing/cli.ts";

test("prints each value or fault, and goes on to the next file", () => {
  const files = {
    marked: '\uFEFF{ "a": [1, 2.50] }\r\n',
    broken: "[1,\n 2 3]",
    latin1: Buffer.from('"é"', "latin1"),
    utf16: Buffer.from("\uFEFF1", "utf16le"),
    zipped: gzipSync("1"),
    deep: "[".repeat(100_000),
    last: "null",
  };
  expect(cli(["json", ...Object.keys(files)], files)).toEqual({
    stdout: '{"a":[1,2.5]}\n1\nnull\n',
    stderr: `broken:2:4: expected ',' or ']', got '3'
latin1: line 1 is not valid utf-8; save it as UTF-8
zipped: line 1 is not text, but the start of gzip data; unpack it, or save it as text
deep:1:1001: nesting is deeper than the limit of 1000
`,
    status: 1,
  });
});
