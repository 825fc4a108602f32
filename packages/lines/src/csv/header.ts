import { describe } from "@borrowkit/common";
import type { Fail } from "../reading/read-error.ts";
import { countFields } from "./faults.ts";
import type { RecordParser } from "./parser.ts";

/** A name without what people vary when they type it. */
export function fold(name: string): string {
  return name.trim().toLowerCase().normalize();
}

/** Quotes a few names for a message. */
export function listNames(names: readonly string[]): string {
  const shown = names.slice(0, 20).map((name) => describe(name.slice(0, 100)));
  return shown.join(", ") + (names.length > shown.length ? " and more" : "");
}

/** Throws the error for a header that has `name` twice. */
export function failRepeated(fail: Fail, line: number, name: string): never {
  const advice = "set names, with header: true, to name the columns by position";
  fail("REPEATED_NAME", line, `has the name ${listNames([name])} twice`, advice);
}

function withoutTrailingBlanks(fields: readonly string[]): number {
  let width = fields.length;
  while (fields[width - 1]?.trim() === "") width--;
  return width;
}

/** The names of a table's columns, and what they say about its rows. */
export class Header {
  /** The keys of the objects, in order, and the index of each one's field. */
  readonly columns: ReadonlyMap<string, number>;
  /** How many fields the header has, with and without the blank ones at its end. */
  readonly width: number;
  readonly minWidth: number;
  /** The fields that have no name, and so must be empty. */
  readonly unnamed: readonly number[];
  /** Whether the first field has no name, as when pandas or R write their row labels there. */
  readonly hasLabels: boolean;
  // An object with the keys. Copying it keeps `__proto__` a key like any other.
  readonly #blank: Record<string, string>;
  readonly #keys: string[];
  readonly #indexes: number[];

  constructor(fields: readonly string[], columns: Map<string, number>, unnamed: number[] = []) {
    this.columns = columns;
    this.width = fields.length;
    this.minWidth = withoutTrailingBlanks(fields);
    this.hasLabels = unnamed[0] === 0;
    this.unnamed = unnamed.slice(this.hasLabels ? 1 : 0);
    // V8 keeps all properties of a parsed object in the object itself, so a copy is one allocation.
    const members = Array.from(columns.keys(), (key) => `${JSON.stringify(key)}:""`);
    this.#blank = JSON.parse(`{${members.join()}}`);
    this.#keys = Object.keys(this.#blank);
    this.#indexes = this.#keys.map((key) => columns.get(key) as number);
  }

  /** The record in `parser`, under these names. */
  objectOf(parser: RecordParser): Record<string, string> {
    const label = this.hasLabels && parser.fieldOrEmpty(0);
    const object: Record<string, string> =
      label && label.trim() !== "" ? { "": label, ...this.#blank } : { ...this.#blank };
    const keys = this.#keys;
    for (let at = 0; at < keys.length; at++) {
      object[keys[at] as string] = parser.fieldOrEmpty(this.#indexes[at] as number);
    }
    return object;
  }
}

/** Takes each of `fields`, which are on `line`, as a name. */
export function headerOf(fields: readonly string[], line: number, fail: Fail): Header {
  const columns = new Map<string, number>();
  const unnamed: number[] = [];
  for (const [index, name] of fields.entries()) {
    if (name.trim() === "") unnamed.push(index);
    else if (columns.has(name)) failRepeated(fail, line, name);
    else columns.set(name, index);
  }
  return new Header(fields, columns, unnamed);
}

/** Puts `names` in place of a header's `fields`, which must be as many. */
export function renamed(fields: string[], names: string[], line: number, fail: Fail): string[] {
  if (names.length < withoutTrailingBlanks(fields) || names.length > fields.length) {
    const problem = `has ${countFields(fields.length)}, but the list of names has ${names.length}`;
    fail("FIELD_COUNT", line, problem, "give names one for each column");
  }
  return fields.map((_, index) => names[index] ?? "");
}
