import { parseArgs } from "node:util";
import { type CsvRecord, forEachRecord } from "@borrowkit/lines/csv";
import { delimiterFlag, encodingFlag, onlyFile } from "../arguments.ts";
import { print, report } from "../output.ts";
import { chunksOf, readingError } from "../read-text.ts";
import { keepingStart, titleWarning } from "../title-rows.ts";
import { UserError } from "../user-error.ts";

const titleHint = "if there are titles above the header, or columns to skip, give --columns";

function parseNames(text: string): string[] {
  const names = text.split(",").map((name) => name.trim());
  const distinct = new Set(names.map((name) => name.toLowerCase().normalize()));
  if (distinct.size === names.length && !distinct.has("")) return names;
  const got = JSON.stringify(text);
  throw new UserError(`csv: --columns must be different names joined by commas, got ${got}`);
}

/** Prints each row of a table as a JSON object on one line, with its values trimmed. */
export async function csv(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      columns: { type: "string" },
      delimiter: { type: "string" },
      encoding: { type: "string" },
    },
  });
  const path = onlyFile("csv", positionals);
  const names = values.columns === undefined ? undefined : parseNames(values.columns);
  const delimiter = delimiterFlag("csv", values.delimiter);
  if (delimiter?.includes('"')) throw new UserError("csv: --delimiter must be free of quotes");
  const encoding = encodingFlag("csv", values.encoding);

  let isEmpty = true;
  function printRecord(record: CsvRecord): unknown {
    isEmpty = false;
    return print(`${JSON.stringify(record.toObject())}\n`);
  }
  const options = { header: names ?? true, trim: true, delimiter, encoding };
  const start: Uint8Array[] = [];
  try {
    await forEachRecord(keepingStart(chunksOf(path), start), printRecord, options);
  } catch (error) {
    const hint = names ? undefined : titleHint;
    throw readingError(path, error, {
      AMBIGUOUS_DELIMITER: "give --delimiter",
      FIELD_COUNT: hint,
      MISSING_NAME: hint,
      REPEATED_NAME: hint,
    });
  }
  if (isEmpty) report(`${path}: no rows of data`);
  const warning = !names && (await titleWarning(start, options));
  if (warning) report(`${path}: ${warning}; ${titleHint}`);
}
