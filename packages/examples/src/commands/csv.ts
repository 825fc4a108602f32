import { type CsvRecord, forEachRecord, type RecordError } from "@borrowkit/lines/csv";
import { csvFlags } from "../csv-flags.ts";
import { print, report } from "../output.ts";
import { type Advice, chunksOf, readingError } from "../read-text.ts";
import { keepingStart, titleWarning } from "../title-rows.ts";

const titleHint = "if there are titles above the header, or columns to skip, give --columns";

/** The flags that get past each fault. `takesFirstRow` is whether that row gives the names. */
function adviceFor(takesFirstRow: boolean): Advice {
  const titles = `${titleHint}; for notes, --comment '#'`;
  const rows = "--skip-bad-rows skips such rows, and --ragged fills or cuts them";
  return {
    AMBIGUOUS_DELIMITER: "give --delimiter, or --comment '#' if there are notes",
    FIELD_COUNT: takesFirstRow ? `${titles}; ${rows}` : rows,
    MISSING_NAME: takesFirstRow
      ? `${titleHint}; --rename names every column`
      : "if the file has no header, give --names",
    REPEATED_NAME: "give --rename with a name for each column, or --columns to pick others",
    UNCLOSED_QUOTE: "if quotes are ordinary text, give --quote none",
    TEXT_AFTER_QUOTE: `give --escape '\\' if quotes are written \\", --quote none if they are ordinary text, or --skip-bad-rows`,
    LINE_TOO_LONG: "give --max-row-length, or --quote none if quotes are ordinary text",
    DAMAGED_TEXT: "give --replace-invalid",
  };
}

/** Prints each row of a table as a JSON object on one line, with its values trimmed. */
export async function csv(args: string[]): Promise<void> {
  const { path, options, skipsBadRows } = csvFlags(args);
  const takesFirstRow = options.header === true;
  let isEmpty = true;
  function printRecord(record: CsvRecord): unknown {
    isEmpty = false;
    return print(`${JSON.stringify(record.toObject())}\n`);
  }
  const onBadRecord = skipsBadRows
    ? ({ reason }: RecordError): void => report(`${path}: ${reason}; skipped`)
    : undefined;
  const start: Uint8Array[] = [];
  try {
    await forEachRecord(keepingStart(chunksOf(path), start), printRecord, {
      ...options,
      onBadRecord,
    });
  } catch (error) {
    throw readingError(path, error, adviceFor(takesFirstRow));
  }
  if (isEmpty) report(`${path}: no rows of data`);
  const warning = takesFirstRow && (await titleWarning(start, options));
  if (warning) report(`${path}: ${warning}; ${titleHint}`);
}
