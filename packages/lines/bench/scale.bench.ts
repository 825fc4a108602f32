import { createReadStream } from "node:fs";
import { type Contender, type Job, type Work, work } from "@borrowkit/tooling/bench";
import { rowSummer } from "./summing.ts";
import { tableFile } from "./table-file.ts";

function summing(size: string, rows: number): Work {
  return work({
    title: `memory for ${size} rows`,
    method: `Sums the fourth of six columns in a file of ${size} rows, once.`,
    note: "A longer run lets the engine grow its young generation to a fixed cap; nothing that was read is retained.",
    once: true,
    input: () => tableFile(rows),
    otherInputs: () => [tableFile(20_000)],
    contenders: [rowSummer("\t")],
  });
}

function keeper(name: string, detached: boolean): Contender<string> {
  return {
    name,
    role: "ours",
    async load(): Promise<Job<string>> {
      const { detach, forEachRow } = await import("@borrowkit/lines");
      return {
        async run(path: string): Promise<string[]> {
          const kept: string[] = [];
          await forEachRow(
            createReadStream(path),
            (row, index) => {
              if (index % 1000 !== 0) return;
              const field = row.at(4) as string;
              kept.push(detached ? detach(field) : field);
            },
            { delimiter: "\t" },
          );
          return kept;
        },
      };
    },
  };
}

function* longLine(megabytes: number): Generator<Uint8Array> {
  const chunk = new Uint8Array(1000).fill(97);
  for (let i = 0; i < megabytes * 1000; i++) yield chunk;
}

function readingLongLine(megabytes: number): Work {
  return work({
    title: `one line of ${megabytes} MB`,
    method: `Reads a line of ${megabytes} MB that arrives in 1 kB chunks, and searches it, once.`,
    once: true,
    input: () => megabytes,
    otherInputs: () => [1],
    contenders: [
      {
        name: "forEachLine",
        role: "ours",
        async load(): Promise<Job<number>> {
          const { forEachLine } = await import("@borrowkit/lines");
          return {
            async run(size: number): Promise<number> {
              let last = -1;
              await forEachLine(longLine(size), (line) => {
                last = line.lastIndexOf("a");
              });
              return last;
            },
          };
        },
      },
    ],
  });
}

export default [
  summing("a million", 1_000_000),
  summing("five million", 5_000_000),
  work({
    title: "memory for what is kept",
    method: "Keeps one field from every thousandth row of five million rows, once.",
    once: true,
    input: () => tableFile(5_000_000),
    otherInputs: () => [tableFile(20_000)],
    contenders: [
      keeper("forEachRow with detach", true),
      keeper("forEachRow without detach", false),
    ],
  }),
  readingLongLine(5),
  readingLongLine(50),
];
