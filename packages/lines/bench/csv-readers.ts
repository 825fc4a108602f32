import { once } from "node:events";
import { createReadStream } from "node:fs";
import type { Contender } from "@borrowkit/tooling/bench";

/** Calls `fn` with each row below the header: as an object if `named`, and otherwise an array. */
export type ReadRows = (path: string, named: boolean, fn: (row: never) => void) => Promise<unknown>;

/** A CSV parser, which becomes a contender once it is given a job. */
export interface CsvPeer extends Omit<Contender<string>, "load"> {
  load(): Promise<ReadRows>;
}

/** Why uDSV is ahead where objects are made. */
export const generatedCode = "uDSV generates code for each header, and checks no row's width.";

/** The peers in their fastest way to stream a file, which is by callback or by batch. */
export const csvPeers: CsvPeer[] = [
  {
    name: "uDSV",
    role: "peer",
    package: "udsv",
    async load(): Promise<ReadRows> {
      const { inferSchema, initParser } = await import("udsv");
      return async (path, named, fn) => {
        let parser: ReturnType<typeof initParser> | undefined;
        for await (const text of createReadStream(path, "utf8")) {
          parser ??= initParser(inferSchema(text, { col: ",", encl: '"' }));
          parser.chunk<never>(text, named ? parser.stringObjs : parser.stringArrs, fn);
        }
        parser?.end();
      };
    },
  },
  {
    name: "Papa Parse",
    role: "peer",
    package: "papaparse",
    async load(): Promise<ReadRows> {
      const { default: Papa } = await import("papaparse");
      return (path, named, fn) =>
        new Promise((complete, error) => {
          let skip = named ? 0 : 1;
          Papa.parse<never>(createReadStream(path, "utf8"), {
            delimiter: ",",
            header: named,
            chunk({ data }): void {
              for (let index = skip; index < data.length; index++) fn(data[index] as never);
              skip = 0;
            },
            complete,
            error,
          });
        });
    },
  },
  {
    name: "csv-parse",
    role: "peer",
    package: "csv-parse",
    async load(): Promise<ReadRows> {
      const { parse } = await import("csv-parse");
      return (path, named, fn) => {
        const parser = parse(named ? { columns: true } : { from_line: 2 });
        return once(
          createReadStream(path)
            .pipe(parser)
            .on("data", fn as () => void),
          "end",
        );
      };
    },
  },
];
