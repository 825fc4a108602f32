import { execFileSync } from "node:child_process";
import { createReadStream } from "node:fs";
import { type Contender, work } from "@borrowkit/tooling/bench";
import {
  doing,
  forEachLineReader,
  type LineReader,
  peerReaders,
  type ReadLines,
} from "./readers.ts";
import { peerSummers, rowSummer } from "./summing.ts";
import { tableFile } from "./table-file.ts";

function mawk(...args: string[]): Contender<string> {
  return {
    name: "mawk",
    role: "floor",
    load: () => ({
      run: (path) => Number(execFileSync("mawk", [...args, path], { encoding: "utf8" })),
    }),
  };
}

const addingLengths = doing(async (read, path) => {
  let total = 0;
  await read(path, (line) => {
    total += line.length;
  });
  return total;
});

function looping(iterate: (path: string) => AsyncIterable<string>): ReadLines {
  return async (path, fn) => {
    for await (const line of iterate(path)) fn(line);
  };
}

const loopReaders: LineReader[] = [
  {
    name: "lines",
    role: "ours",
    async load(): Promise<ReadLines> {
      const { lines } = await import("@borrowkit/lines");
      return looping((path) => lines(createReadStream(path)));
    },
  },
  {
    name: "node:readline",
    role: "peer",
    async load(): Promise<ReadLines> {
      const { createInterface } = await import("node:readline");
      return looping((path) =>
        createInterface({ input: createReadStream(path), crlfDelay: Infinity }),
      );
    },
  },
  {
    name: "split2",
    role: "peer",
    package: "split2",
    async load(): Promise<ReadLines> {
      const { default: split2 } = await import("split2");
      return looping((path) => createReadStream(path).pipe(split2("\n")));
    },
  },
];

const sumFourth = '{ sum += $4 } END { printf "%.0f", sum }';

export default [
  work({
    title: "each line of a file",
    method:
      "Adds up the lengths of 200,000 lines of a file, by callback; split2 by a mapper, with no output stream.",
    note: "split2 knows only LF and does not validate bytes. The file stream alone takes about half the time, and even a bare loop of indexOf over it is little faster than split2. Every stream has the default read size, since a larger one slows split2.",
    input: () => tableFile(200_000),
    otherInputs: () => [tableFile(20_000)],
    contenders: [
      ...[forEachLineReader, ...peerReaders].map(addingLengths),
      mawk('{ total += length($0) } END { printf "%.0f", total }'),
    ],
  }),
  work({
    title: "each line, with for await",
    method: "Adds up the lengths of 200,000 lines of a file, in a loop.",
    input: () => tableFile(200_000),
    otherInputs: () => [tableFile(20_000)],
    contenders: loopReaders.map(addingLengths),
  }),
  work({
    title: "sum a column between tabs",
    method:
      "Sums the fourth of six tab-separated columns in 200,000 rows; split2 by a mapper that splits only that far.",
    note: "Reading the file, cutting lines and converting the field to a number cost both the same, and take most of the time.",
    input: () => tableFile(200_000),
    otherInputs: () => [tableFile(20_000)],
    contenders: [rowSummer("\t"), ...peerSummers("\t"), mawk("-F", "\t", sumFourth)],
  }),
  work({
    title: "sum a column between blanks",
    method: "Sums the fourth of six columns, split on runs of blanks, in 200,000 rows.",
    input: () => tableFile(200_000, " "),
    otherInputs: () => [tableFile(20_000, " ")],
    contenders: [rowSummer(undefined), ...peerSummers(/[ \t]+/), mawk(sumFourth)],
  }),
];
