import { createReadStream } from "node:fs";
import type { CsvRecord } from "@borrowkit/lines/csv";
import { type Contender, type Job, type Work, work } from "@borrowkit/tooling/bench";
import { csvFile, type Quoting } from "./csv-file.ts";
import { bareLoop } from "./csv-floor.ts";
import { type CsvPeer, csvPeers, generatedCode } from "./csv-readers.ts";

/** A number taken from every row and added up. */
interface Measure {
  title: string;
  method: string;
  note?: string;
  rows: number;
  quoting?: Quoting;
  /** Whether we read the header, and so check every row's width. */
  header: boolean;
  /** Whether the peers make objects. */
  named?: boolean;
  ofRecord(record: CsvRecord): number;
  ofRow(row: never): number;
  peers?: CsvPeer[];
  floors?: Contender<string>[];
}

function ours({ header, ofRecord }: Measure): Contender<string> {
  return {
    name: "forEachRecord",
    role: "ours",
    async load(): Promise<Job<string>> {
      const { forEachRecord } = await import("@borrowkit/lines/csv");
      return {
        async warm(): Promise<void> {
          const seen = new Set<unknown>();
          const open = (quoting: Quoting): AsyncIterable<Uint8Array> =>
            createReadStream(csvFile(2000, quoting));
          await forEachRecord(open("all"), (record) => seen.add(record.toArray()[4]));
          await forEachRecord(open("some"), (record) => void seen.add(record.toObject().city), {
            header: true,
            trim: true,
          });
        },
        async run(path: string): Promise<number> {
          let sum = 0;
          const add = (record: CsvRecord, index: number): void => {
            if (header || index > 0) sum += ofRecord(record);
          };
          await forEachRecord(createReadStream(path), add, { header });
          return sum;
        },
      };
    },
  };
}

function theirs(peer: CsvPeer, { named = false, ofRow }: Measure): Contender<string> {
  return {
    ...peer,
    async load(): Promise<Job<string>> {
      const read = await peer.load();
      return {
        async warm(): Promise<void> {
          const seen = new Set<unknown>();
          await read(csvFile(2000, "all"), false, (row: string[]) => void seen.add(row[4]));
          await read(csvFile(2000), true, (row: { city: string }) => void seen.add(row.city));
        },
        async run(path: string): Promise<number> {
          let sum = 0;
          await read(path, named, (row) => {
            sum += ofRow(row);
          });
          return sum;
        },
      };
    },
  };
}

// csv-parse is many times slower than the others, so it runs only on the smallest file.
const fastPeers = csvPeers.filter(({ name }) => name !== "csv-parse");

function measuring(measure: Measure): Work {
  const { title, method, rows, quoting, peers = fastPeers, floors = [] } = measure;
  return work({
    title,
    method,
    ...(measure.note && { note: measure.note }),
    input: () => csvFile(rows, quoting),
    otherInputs: () => [csvFile(2000), csvFile(2000, "all")],
    contenders: [ours(measure), ...peers.map((peer) => theirs(peer, measure)), ...floors],
  });
}

function totalLength(fields: string[]): number {
  let total = 0;
  for (const field of fields) total += field.length;
  return total;
}

const objectSize = ({ name = "", status = "" }: Record<string, string>): number =>
  name.length + status.length;

const measures: Measure[] = [
  {
    title: "CSV: one column by index",
    method: "Sums the fourth of eight columns in 100,000 rows with some quotes.",
    rows: 100_000,
    header: false,
    floors: [bareLoop],
    ofRecord: (record) => Number(record.at(3)),
    ofRow: (row: string[]) => Number(row[3]),
  },
  {
    title: "CSV: one column by name",
    method: "The same, with a header against which we check every row.",
    rows: 100_000,
    header: true,
    ofRecord: (record) => Number(record.get("amount")),
    ofRow: (row: string[]) => Number(row[3]),
  },
  {
    title: "CSV: every field",
    method: "Makes an array of each of 100,000 rows of eight columns with some quotes.",
    rows: 100_000,
    header: false,
    ofRecord: (record) => totalLength(record.toArray()),
    ofRow: totalLength,
  },
  {
    title: "CSV: objects",
    method: "Makes an object of each of 50,000 such rows.",
    rows: 50_000,
    header: true,
    named: true,
    note: generatedCode,
    ofRecord: (record) => objectSize(record.toObject()),
    ofRow: objectSize,
  },
  {
    title: "CSV: quotes in every row",
    method: "Makes an array of each of 100,000 rows with a quoted field; a fifth span two lines.",
    rows: 100_000,
    quoting: "rows",
    header: false,
    ofRecord: (record) => totalLength(record.toArray()),
    ofRow: totalLength,
  },
  {
    title: "CSV: every field quoted",
    method: "Makes an array of each of 20,000 rows of eight quoted fields.",
    rows: 20_000,
    quoting: "all",
    header: false,
    ofRecord: (record) => totalLength(record.toArray()),
    ofRow: totalLength,
    peers: csvPeers,
  },
];

export default measures.map(measuring);
