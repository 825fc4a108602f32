import { expect, test } from "vitest";
import { cli } from "../testing/cli.ts";

const columns = (file, ...args) => cli(["columns", "file", ...args], { file });

test("splits standard input on blanks, and leaves a missing field empty", () => {
  expect(cli(["columns", "-", "--fields", "3,1"], {}, " a  b\tc\nd").stdout).toBe("c\ta\n\td\n");
});

test("the delimiter is literal", () => {
  expect(columns("a.b|c\n", "--delimiter", ".").stdout).toBe("a\tb|c\n");
});

test("reads a spreadsheet's Unicode text", () => {
  const saved = Buffer.from("\uFEFFé a\t1\r\nb\t2\r\n", "utf16le");
  expect(columns(saved, "--delimiter", "\\t", "--fields", "1").stdout).toBe("é a\nb\n");
});

test("a Windows code page is refused at its line, and read when named", () => {
  const saved = Buffer.from("a;1\r\n\x80;2\r\n", "latin1");
  expect(columns(saved, "--delimiter", ";")).toEqual({
    stdout: "a\t1\n",
    stderr: expect.stringMatching(/^file: line 2 is not valid utf-8; try --encoding/),
    status: 1,
  });
  const named = columns(saved, "--delimiter", ";", "--encoding", "windows-1252");
  expect(named.stdout).toBe("a\t1\n€\t2\n");
});

test("after a byte-order mark, which overrules it, --encoding is not suggested", () => {
  const saved = Uint8Array.of(0xef, 0xbb, 0xbf, 0x61, 0xff);
  expect(columns(saved).stderr).toBe("file: line 1 is not valid utf-8\n");
});

test("quoted fields are cut as before, with one warning", () => {
  expect(columns('5" nail,1\n"a,b",2\n"c",3\n', "--delimiter", ",")).toEqual({
    stdout: '5" nail\t1\n"a\tb"\t2\n"c"\t3\n',
    stderr: expect.stringMatching(/^file: line 2 has a quoted field.*csv command.*\n$/),
    status: 0,
  });
});

test("a delimiter that no line has gets a warning", () => {
  expect(columns("a;b\n", "--delimiter", ",")).toEqual({
    stdout: "a;b\n",
    stderr: 'file: no line has the delimiter ","\n',
    status: 0,
  });
});
