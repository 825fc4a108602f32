import { parseArgs } from "node:util";
import type { CsvOptions } from "@borrowkit/lines/csv";
import { delimiterFlag, encodingFlag, onlyFile, positiveInteger } from "./arguments.ts";
import { UserError } from "./user-error.ts";

/** What the `csv` command was asked to do. */
export interface CsvFlags {
  path: string;
  options: CsvOptions;
  skipsBadRows: boolean;
}

function refuseFlag(flag: string, expected: string, text: string): never {
  throw new UserError(`csv: ${flag} must be ${expected}, got ${JSON.stringify(text)}`);
}

function namesFlag(flag: string, text: string | undefined): string[] | undefined {
  if (text === undefined) return undefined;
  const names = text.split(",").map((name) => name.trim());
  const distinct = new Set(names.map((name) => name.toLowerCase().normalize()));
  if (distinct.size === names.length && !distinct.has("")) return names;
  refuseFlag(flag, "different names joined by commas", text);
}

function characterFlag(flag: string, text: string | undefined, or = ""): string | undefined {
  return text === undefined || /^\S$/.test(text)
    ? text
    : refuseFlag(flag, `one character${or}`, text);
}

/** Reads the command line of `csv`. */
export function csvFlags(args: string[]): CsvFlags {
  const text = { type: "string" } as const;
  const toggle = { type: "boolean" } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      columns: text,
      names: text,
      rename: text,
      delimiter: text,
      quote: text,
      escape: text,
      comment: text,
      ragged: toggle,
      "skip-bad-rows": toggle,
      encoding: text,
      "fallback-encoding": text,
      "replace-invalid": toggle,
      "max-row-length": text,
    },
  });
  const path = onlyFile("csv", positionals);
  const { columns, names, rename, comment, "max-row-length": maxLength } = values;
  if ([columns, names, rename].filter((list) => list !== undefined).length > 1) {
    throw new UserError("csv: give only one of --columns, --names and --rename");
  }
  if (values.encoding !== undefined && values["fallback-encoding"] !== undefined) {
    throw new UserError("csv: give only one of --encoding and --fallback-encoding");
  }
  const quote =
    values.quote === "none" ? false : characterFlag("--quote", values.quote, " or none");
  if (quote === false && values.escape !== undefined) {
    throw new UserError("csv: --escape works inside quotes, so it cannot go with --quote none");
  }
  const delimiter = delimiterFlag("csv", values.delimiter);
  if (quote !== false && delimiter?.includes(quote ?? '"')) {
    throw new UserError("csv: --delimiter must be free of quotes");
  }
  if (comment !== undefined && !/^[^\r\n]+$/.test(comment)) {
    refuseFlag("--comment", "a non-empty string on one line", comment);
  }
  const fallbackEncoding = encodingFlag("csv", values["fallback-encoding"], "--fallback-encoding");
  if (fallbackEncoding && /^(utf-16|iso-2022)/.test(new TextDecoder(fallbackEncoding).encoding)) {
    refuseFlag("--fallback-encoding", "an encoding that extends ASCII", fallbackEncoding);
  }
  const options: CsvOptions = {
    header: namesFlag("--columns", columns) ?? names === undefined,
    names: namesFlag("--names", names) ?? namesFlag("--rename", rename),
    trim: true,
    delimiter,
    quote,
    escape: characterFlag("--escape", values.escape),
    comment,
    ragged: values.ragged,
    encoding: encodingFlag("csv", values.encoding),
    fallbackEncoding,
    replaceInvalid: values["replace-invalid"],
    maxLineLength:
      maxLength === undefined ? undefined : positiveInteger("csv: --max-row-length", maxLength),
  };
  return { path, options, skipsBadRows: values["skip-bad-rows"] ?? false };
}
