import { parseArgs } from "node:util";
import { forEachRow, type Row } from "@borrowkit/lines";
import { delimiterFlag, encodingFlag, onlyFile, positiveInteger } from "../arguments.ts";
import { print, report } from "../output.ts";
import { chunksOf, readingError } from "../read-text.ts";

function hasQuotedField(row: Row): boolean {
  // Without --delimiter, a quote after a comma or the like opens a field that blanks would cut.
  const opensQuote = /^\s*"|[,;|]"/;
  return row.line.includes('"') && row.toArray().some((field) => opensQuote.test(field));
}

/** Prints the chosen fields of each line, joined by tabs. A field that a line lacks is empty. */
export async function columns(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      delimiter: { type: "string" },
      fields: { type: "string" },
      encoding: { type: "string" },
    },
  });
  const path = onlyFile("columns", positionals);
  const indexes = values.fields
    ?.split(",")
    .map((field) => positiveInteger("columns: each of --fields", field) - 1);
  const chosen = (row: Row): string[] => indexes?.map((i) => row.at(i) ?? "") ?? row.toArray();
  const delimiter = delimiterFlag("columns", values.delimiter);
  const encoding = encodingFlag("columns", values.encoding);

  let hasWarned = false;
  let lineCount = 0;
  let hasDelimiter = false;
  function printRow(row: Row): unknown {
    lineCount++;
    hasDelimiter ||= delimiter === undefined || row.line.includes(delimiter);
    if (!hasWarned && hasQuotedField(row)) {
      hasWarned = true;
      const fault = `line ${row.lineNumber} has a quoted field, which columns may cut in two`;
      report(`${path}: ${fault}; the csv command reads quotes`);
    }
    // Returning print's promise makes reading wait for a slow consumer.
    return print(`${chosen(row).join("\t")}\n`);
  }
  try {
    await forEachRow(chunksOf(path), printRow, { delimiter, encoding });
  } catch (error) {
    throw readingError(path, error);
  }
  if (lineCount > 0 && !hasDelimiter) {
    report(`${path}: no line has the delimiter ${JSON.stringify(delimiter)}`);
  }
}
