import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { cli } from "../testing/cli.ts";

const csv = (file, ...args) => cli(["csv", "file", ...args], { file });
const clean = 'name,amount\n"Berg, Åsa","1,5"\nBo,2\n';
const printed = {
  stdout: '{"name":"Berg, Åsa","amount":"1,5"}\n{"name":"Bo","amount":"2"}\n',
  stderr: "",
  status: 0,
};

test.each([
  ["commas", clean],
  ["a mark and semicolons", "\uFEFFname;amount\r\nBerg, Åsa;1,5\r\nBo;2\r\n;\r\n"],
  ["Unicode text", Buffer.from("\uFEFFname\tamount\r\nBerg, Åsa\t1,5\r\nBo\t2", "utf16le")],
  ["a sep= line", "sep=|\nname|amount\nBerg, Åsa|1,5\nBo|2"],
  ["blanks", 'name , amount\n "Berg, Åsa" , " 1,5"\n\n  \nBo, 2\r'],
  ["an empty last column", 'name,amount,\n"Berg, Åsa","1,5",\nBo,2,\n'],
])("reads a table saved with %s", (_, saved) => {
  expect(csv(saved)).toEqual(printed);
});

test("--columns finds its names under titles, in any case and order", () => {
  const saved = "Sales, 2024;;\n\nAMOUNT;id;Name \n1,5;1;Berg, Åsa\n2;2;Bo\n";
  expect(csv(saved, "--columns", "name, amount")).toEqual(printed);
});

test("reads standard input, a code page and a given delimiter", () => {
  expect(cli(["csv", "-"], {}, clean)).toEqual(printed);
  expect(csv(Buffer.from(clean, "latin1"), "--encoding", "windows-1252")).toEqual(printed);
  expect(csv("a,b\tc\n1,x\t2", "--delimiter", "\\t").stdout).toBe('{"a,b":"1,x","c":"2"}\n');
});

test("says so when there are no rows", () => {
  expect(csv("a,b\n")).toEqual({ stdout: "", stderr: "file: no rows of data\n", status: 0 });
});

test.each([
  [Buffer.from(clean, "latin1"), [], "line 2 is not valid utf-8; try --encoding windows-1252"],
  [gzipSync(clean), [], "line 1 is not text, but the start of gzip data"],
  [`Sales\n${clean}`, [], "line 2 has 2 fields, but the header has 1; if there are titles"],
  [`Sales,\n${clean}`, [], "line 2 has a value in column 2, which the header does not name; if"],
  ["a,b;c\nd,e;f", [], 'line 1 could have "," or ";" between its fields; give --delimiter'],
  ['a,b\n"1,2', [], "line 2 opens a quote that never closes"],
  [clean, ["--columns", "sum"], 'line 1 lacks the name "sum"; it has "name", "amount"'],
])("names the cause of fault %#", (saved, args, message) => {
  const stderr = expect.stringContaining(`file: ${message}`);
  expect(csv(saved, ...args)).toEqual({ stdout: "", stderr, status: 1 });
});
