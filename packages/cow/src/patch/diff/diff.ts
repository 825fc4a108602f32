import { checkBoolean, checkObject, isObject } from "@borrowkit/common";
import { recordOf } from "../../values/draft-brand.ts";
import type { Operation, Path } from "../operation.ts";
import { changesBetween } from "./changes.ts";
import type { Change } from "./changes-inside.ts";
import { toJsonOperation } from "./json-patch.ts";
import { pathOf } from "./linked-path.ts";

/** Options of `diff`. */
export interface DiffOptions {
  /** Returns plain JSON Patch (RFC 6902), with paths such as `"/items/0"`. Default: `false`. */
  pointers?: boolean | undefined;
}

/** Spells a change with its paths as arrays of keys. */
function toOperation({ op, place, from, after }: Change): Operation {
  const path = pathOf(place);
  if (op === "move") return { op, from: pathOf(from), path };
  return op === "remove" ? { op, path } : { op, path, value: after };
}

/**
 * Returns the operations that turn `before` into `after`. Parts that are the same object in both
 * are skipped unread, and `diff(after, before)` is the undo.
 *
 * @example
 * ```ts
 * import { diff } from "@borrowkit/cow/patch";
 *
 * diff({ tags: ["a", "b"] }, { tags: ["b"] }); // => [{ op: "remove", path: ["tags", 0] }]
 * ```
 */
export function diff(
  before: unknown,
  after: unknown,
  options?: { pointers?: false | undefined },
): Operation[];
/**
 * Returns plain JSON Patch (RFC 6902), for a server or another library.
 *
 * @throws `TypeError` with the path of a changed value that JSON cannot hold.
 * @example
 * ```ts
 * import { diff } from "@borrowkit/cow/patch";
 *
 * diff({ n: 1 }, { n: 2 }, { pointers: true }); // => [{ op: "replace", path: "/n", value: 2 }]
 * ```
 */
export function diff(
  before: unknown,
  after: unknown,
  options: { pointers: true },
): Operation<string>[];
/**
 * Returns operations whose paths are pointers or arrays, as `options` says.
 *
 * @example
 * ```ts
 * import { type DiffOptions, diff } from "@borrowkit/cow/patch";
 *
 * const options: DiffOptions = { pointers: false };
 * diff([], ["a"], options); // => [{ op: "add", path: [0], value: "a" }]
 * ```
 */
export function diff(
  before: unknown,
  after: unknown,
  options?: DiffOptions,
): Operation<Path | string>[];
export function diff(
  before: unknown,
  after: unknown,
  options: DiffOptions = {},
): Operation<Path | string>[] {
  checkObject("diff: options", options);
  const { pointers = false } = options;
  checkBoolean("diff: pointers", pointers);
  // The patch would hold drafts, which end with their recipe.
  if (isObject(after) && recordOf(after)) {
    throw new TypeError("diff: after must be a finished value, got a draft; pass current(draft)");
  }
  const changes = changesBetween(before, after);
  return pointers ? changes.map(toJsonOperation) : changes.map(toOperation);
}
