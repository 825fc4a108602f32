import { checkBoolean, checkLimit, refuse, signalOf } from "@borrowkit/common";

/** How a source is decoded, cut into lines, limited and cancelled. */
export interface LineOptions {
  /** The encoding of bytes with no byte-order mark, as `TextDecoder` names it. Default: UTF-8. */
  encoding?: string | undefined;
  /** The encoding of bytes that turn out not to be UTF-8, such as `"windows-1252"`. */
  fallbackEncoding?: string | undefined;
  /** Reads invalid bytes as U+FFFD instead of throwing. Default: `false`. */
  replaceInvalid?: boolean | undefined;
  /** The text that ends a line, taken literally, such as `"\0"`. Default: LF, CRLF or CR. */
  separator?: string | undefined;
  /**
   * What the source yields: `"chunks"`, which are joined with nothing between them, or `"lines"`,
   * as `readline` does. Default: `"chunks"`, unless the source is what `lines()` returned.
   */
  items?: "chunks" | "lines" | undefined;
  /** The greatest `length` of a line, without its ending. Default: 2 ** 26, about 67 million. */
  maxLineLength?: number | undefined;
  /** Stops the reading, closes the source and rejects with `signal.reason`. */
  signal?: AbortSignal | undefined;
}

/** The `maxLineLength` of a call that sets none. */
export const defaultMaxLineLength = 67_108_864;

/** Refuses a bad string with a `RangeError`, and what is no string with a `TypeError`. */
export function refuseText(subject: string, expected: string, actual: unknown): never {
  refuse(subject, expected, actual, typeof actual === "string" ? RangeError : TypeError);
}

/** Refuses an option that is given, but is no string that `pattern` matches. */
export function checkText(
  subject: string,
  value: unknown,
  pattern: RegExp,
  expected: string,
): void {
  if (value !== undefined && !(typeof value === "string" && pattern.test(value))) {
    refuseText(subject, expected, value);
  }
}

/** The standard name of an encoding that is given, or a refusal. */
function encodingOf(subject: string, name: string | undefined): string | undefined {
  // Strings need no decoder, and bytes get an error of their own where there is none.
  if (name === undefined || typeof TextDecoder !== "function") return undefined;
  try {
    return new TextDecoder(name).encoding;
  } catch {
    refuseText(subject, "a name that TextDecoder knows", name);
  }
}

function checkEncodings(call: string, { encoding, fallbackEncoding }: LineOptions): void {
  const first = encodingOf(`${call}: encoding`, encoding) ?? "utf-8";
  const subject = `${call}: fallbackEncoding`;
  const fallback = encodingOf(subject, fallbackEncoding);
  if (fallback === undefined) return;
  if (first !== "utf-8") refuse(subject, "left out unless encoding is UTF-8", fallbackEncoding);
  if (/^(utf-16|iso-2022)/.test(fallback)) {
    refuseText(subject, "an encoding that extends ASCII", fallbackEncoding);
  }
}

/** Refuses bad options before the source is touched. */
export function checkOptions(call: string, options: LineOptions): void {
  signalOf(call, options);
  const { replaceInvalid = false, separator, items, maxLineLength = Infinity } = options;
  checkEncodings(call, options);
  checkBoolean(`${call}: replaceInvalid`, replaceInvalid);
  checkText(`${call}: separator`, separator, /./s, "a non-empty string");
  checkText(`${call}: items`, items, /^(chunks|lines)$/, '"chunks" or "lines"');
  checkLimit(`${call}: maxLineLength`, maxLineLength, 1);
}
