import { type CsvOptions, forEachRecord, STOP } from "@borrowkit/lines/csv";

const sampleRows = 30;
const sampleBytes = 65_536;

interface SampleRow {
  line: number;
  cells: string[];
  followsEmptyRow: boolean;
}

/** A number, a price, a date or a time. */
const isFigure = (cell: string): boolean => /^\P{L}*$/u.test(cell) && /\p{Nd}/u.test(cell);
/** What people and programs write in place of a figure that they lack. */
const isBlank = (cell: string): boolean =>
  /^(-*|\?|#\S+[!?]|#?n\/?a|nan|-?inf(inity)?|null|none|unknown)$/i.test(cell);

/** Passes `chunks` on, and keeps the first of them in `start`. */
export async function* keepingStart(
  chunks: AsyncIterable<Uint8Array>,
  start: Uint8Array[],
): AsyncGenerator<Uint8Array> {
  let length = 0;
  for await (const chunk of chunks) {
    if (length < sampleBytes) start.push(chunk);
    length += chunk.length;
    yield chunk;
  }
}

async function sample(start: Uint8Array[], options: CsvOptions): Promise<SampleRow[]> {
  const rows: SampleRow[] = [];
  let followsEmptyRow = false;
  const reading = forEachRecord(
    start,
    (record) => {
      const cells = record.toArray();
      const isEmpty = cells.every((cell) => cell === "");
      if (!isEmpty) rows.push({ line: record.lineNumber, cells, followsEmptyRow });
      followsEmptyRow = isEmpty;
      return rows.length === sampleRows ? STOP : undefined;
    },
    { ...options, header: false, names: undefined },
  );
  // The start may end inside a quote or a character, and the rows before that are enough.
  await reading.catch(() => {});
  return rows;
}

/** Whether `row` has words only, and either heads a column of figures or is set off from a title. */
function looksLikeHeader(row: SampleRow, index: number, body: SampleRow[]): boolean {
  const above = body.slice(0, index);
  const below = body.slice(index + 1);
  if (below.length <= index / 2 || row.cells.some(isFigure)) return false;
  // Some files have an empty row after every row.
  const isSetOff = row.followsEmptyRow && !below[0]?.followsEmptyRow;
  if (isSetOff && index === 0) return true;
  return row.cells.some((cell, column) => {
    const valuesOf = (rows: SampleRow[]): string[] =>
      rows.map(({ cells }) => cells[column] ?? "").filter((value) => !isBlank(value));
    const values = valuesOf(below);
    const headsFigures = !isBlank(cell) && values.length > 0 && values.every(isFigure);
    return headsFigures && (isSetOff || !valuesOf(above).some(isFigure));
  });
}

/**
 * A warning if the first row of a table may be a title. A title with as many cells as the table is
 * a valid header, so this is only ever a guess, and must not change how the table is read.
 */
export async function titleWarning(
  start: Uint8Array[],
  options: CsvOptions,
): Promise<string | undefined> {
  const [first, ...body] = await sample(start, options);
  const header = body.findLast(looksLikeHeader);
  return (
    header && `line ${first?.line} was taken as the header, but line ${header.line} looks like one`
  );
}
