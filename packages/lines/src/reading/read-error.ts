/** What is wrong with the input. Later versions may add codes. */
export type ReadErrorCode =
  | "LINE_TOO_LONG"
  | "INVALID_BYTES"
  | "DAMAGED_TEXT"
  | "NUL_BYTE"
  | "NOT_TEXT"
  | "UNCLOSED_QUOTE"
  | "TEXT_AFTER_QUOTE"
  | "AMBIGUOUS_DELIMITER"
  | "MISSING_NAME"
  | "REPEATED_NAME"
  | "FIELD_COUNT"
  | "INVALID_VALUE"
  | (string & {});

/** A fault in the input: a `RangeError` if a line is too long, and otherwise a `SyntaxError`. */
export interface ReadError extends Error {
  /** The kind of fault. Test this, since the wording of a message may change. */
  readonly code: ReadErrorCode;
  /** The line of the fault, counted from 1. */
  readonly line: number;
  /** The message without the function's name or advice on options, to show to your own users. */
  readonly reason: string;
}

/** What a `ReadError` says. `problem` goes on from "line 3 ", and `advice` names an option to set. */
export type Fault = [
  code: ReadErrorCode,
  line: number,
  problem: string,
  advice?: string | undefined,
];

/** Throws a `ReadError`. */
export type Fail = (...fault: Fault) => never;

/** The error with which `call` reports a fault. */
export function readError(call: string, [code, line, problem, advice]: Fault): ReadError {
  const reason = `line ${line} ${problem}`;
  const Failure = code === "LINE_TOO_LONG" ? RangeError : SyntaxError;
  const error = new Failure(`${call}: ${reason}${advice ? `; ${advice}` : ""}`);
  return Object.assign(error, { code, line, reason });
}

/** The `Fail` of one public function. */
export function failing(call: string): Fail {
  return (...fault) => {
    throw readError(call, fault);
  };
}

/** Throws the error for a line that passes the limit. */
export function failTooLong(fail: Fail, line: number, maxLineLength: number): never {
  fail("LINE_TOO_LONG", line, `is longer than maxLineLength (${maxLineLength})`);
}
