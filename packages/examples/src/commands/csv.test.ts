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

test.each([
  ["a title with a comma", "Sales, 2024\nname,amount\nAnn,1.5", 2],
  ["a title in the second column", ",Sales\nname,amount\nAnn,1\nBo,n/a", 2],
  ["a header of two rows", "Who;When\nname;day\nAnn;2024-01-31\nBo;2024-02-01", 2],
  ["details of the export", "Source,Oslo\nYear,2024\n,\nname,amount\nAnn,1\nBo,2", 4],
  ["a title above one column of words", "Guests\n\nname\nAnn\nBo", 3],
])("warns of %s, which is as wide as the table", (_, saved, line) => {
  const warning = `file: line 1 was taken as the header, but line ${line} looks like one; if there`;
  expect(csv(saved)).toMatchObject({ stderr: expect.stringContaining(warning), status: 0 });
  expect(csv(saved, "--columns", "name").stderr).toBe("");
});

test.each([
  ["a missing first figure", "name,amount\nAnn,N/A\nBo,2\nCy,3"],
  ["a formula's error", "name,amount\nAnn,#DIV/0!\nBo,2\nCy,3"],
  ["full-width digits", "name,amount\nAnn,１２\nBo,2\nCy,3"],
  ["a word among figures", "name,amount\nAnn,1\nBo,soon\nCy,3\nDi,4"],
  ["an empty row after every row", "name,city\r\r\nAnn,Oslo\r\r\nBo,Rome\r\r\n"],
  ["empty rows above the header and among words", "\n\nname\nAnn\n\nBo\nCy"],
  ["years as names", "name,2023,2024\n\nAnn,1,2\nBo,3,4"],
])("sees no title in a table with %s", (_, saved) => {
  expect(csv(saved)).toMatchObject({ stderr: "", status: 0 });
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

const rows = '"Berg, Åsa","1,5"\nBo,2\n';
const windows = Buffer.from(clean, "latin1");

test.each([
  ["--comment", ["#"], `${"# note\n".repeat(60)}${clean}`],
  ["--rename", ["name,amount"], `x,x\n${rows}`],
  ["--ragged", [], 'name,amount\n"Berg, Åsa","1,5"\nBo,2,x\n'],
  ["--quote", ["none"], 'name\tamount\n"Berg\t1'],
  ["--escape", ["\\"], 'name,amount\n"a\\"b",1'],
  ["--replace-invalid", [], Buffer.concat([Buffer.from("\uFEFF"), windows])],
])("a refusal names %s, which gets past it", (flag, values, saved) => {
  expect(csv(saved)).toMatchObject({ stderr: expect.stringContaining(flag), status: 1 });
  expect(csv(saved, flag, ...values)).toMatchObject({
    stdout: expect.stringMatching(/^{"name":".+","amount":"1/),
    stderr: "",
    status: 0,
  });
});

test("reads a file with no header, other quotes, or either of two encodings", () => {
  expect(csv(rows, "--names", "name,amount")).toEqual(printed);
  expect(csv(clean.replaceAll('"', "'"), "--quote", "'")).toEqual(printed);
  for (const saved of [clean, windows]) {
    expect(csv(saved, "--fallback-encoding", "windows-1252")).toEqual(printed);
  }
});

test("--skip-bad-rows reports what it skips", () => {
  const stderr = "file: line 4 has 3 fields, but the header has 2; skipped\n";
  expect(csv(`${clean}Li, Cy,3`, "--skip-bad-rows")).toEqual({ ...printed, stderr });
});

test.each([
  [["--names", "a", "--columns", "a"], "give only one of"],
  [["--quote", "no"], "--quote must be one character or none"],
  [["--quote", "none", "--escape", "\\"], "cannot go with --quote none"],
  [["--fallback-encoding", "utf-16"], "--fallback-encoding must be"],
  [["--max-row-length", "5"], "give --max-row-length"],
])("explains %j in one line", (args, message) => {
  expect(csv(clean, ...args)).toEqual({
    stdout: "",
    stderr: expect.stringMatching(`^.*${message}.*\n$`),
    status: 1,
  });
});
