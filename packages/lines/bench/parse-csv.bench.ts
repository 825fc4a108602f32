import { readFileSync } from "node:fs";
import { type Job, type Work, work } from "@borrowkit/tooling/bench";
import { csvFile } from "./csv-file.ts";
import { generatedCode } from "./csv-readers.ts";

/** Returns the rows of `text`: objects if `named`, and otherwise arrays, the header's included. */
type Parse = (text: string, named: boolean) => unknown[];

function jobOf(parse: Parse, named: boolean): Job<string> {
  return {
    warm(): void {
      for (const header of ["a,b,c", "x,y,z"]) {
        const text = `${header}\n${'1,"2",3\n'.repeat(2000)}`;
        parse(text, true);
        parse(text, false);
      }
    },
    run: (text) => parse(text, named),
  };
}

function parsing(named: boolean): Work {
  const rows = named ? "objects" : "arrays";
  return work({
    title: `parseCsv: ${rows}`,
    method: `Parses a string of 20,000 rows of eight columns with some quotes into ${rows}.`,
    ...(named && { note: generatedCode }),
    input: () => readFileSync(csvFile(20_000), "utf8"),
    otherInputs: () => [readFileSync(csvFile(2000, "all"), "utf8")],
    contenders: [
      {
        name: "parseCsv",
        role: "ours",
        async load(): Promise<Job<string>> {
          const { parseCsv } = await import("@borrowkit/lines/csv");
          return jobOf((text, header) => parseCsv(text, { delimiter: ",", header }), named);
        },
      },
      {
        name: "uDSV",
        role: "peer",
        package: "udsv",
        async load(): Promise<Job<string>> {
          const { inferSchema, initParser } = await import("udsv");
          return jobOf((text, header) => {
            const schema = inferSchema(text, { col: ",", encl: '"' });
            if (header) return initParser(schema).stringObjs(text);
            // Its types leave out the number of rows to skip.
            return initParser(Object.assign(schema, { skip: 0 })).stringArrs(text);
          }, named);
        },
      },
      {
        name: "Papa Parse",
        role: "peer",
        package: "papaparse",
        async load(): Promise<Job<string>> {
          const { default: Papa } = await import("papaparse");
          const options = { delimiter: ",", skipEmptyLines: true };
          return jobOf((text, header) => Papa.parse(text, { ...options, header }).data, named);
        },
      },
    ],
  });
}

export default [parsing(false), parsing(true)];
