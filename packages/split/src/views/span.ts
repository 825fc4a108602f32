import { refuse } from "@borrowkit/common";
import type { TypedArray } from "./types.ts";

/** An array or a typed array. */
export interface Storage<T> {
  readonly length: number;
  [index: number]: T;
}

/**
 * Where a view's items are. Views hand one out from their `"borrowkit.view"` method, so other
 * copies of this package rely on its layout.
 */
export type Span<T> = [storage: Storage<T>, offset: number, length: number];

/** All that a view knows: `length` items from `offset` on, stepping over one at `gap`. */
export interface Frame<T> {
  readonly storage: Storage<T>;
  /** The length that `storage` had when it was split. */
  readonly storageLength: number;
  readonly offset: number;
  readonly length: number;
  /** How many of the view's items come before the one left out: all of them, if none is. */
  readonly gap: number;
  readonly isRest: boolean;
}

/** Where in its storage a view's item is. */
export function placeOf({ offset, gap }: Frame<unknown>, index: number): number {
  return offset + (index < gap ? index : index + 1);
}

/** Whether `value` is a typed array of any realm. A `DataView` has no `length`. */
export function isTypedArray(value: unknown): value is TypedArray<unknown> {
  return ArrayBuffer.isView(value) && "length" in value;
}

/** Refuses to go on with an array that has changed length, since its items have moved. */
export function refuseStale(subject: string, expected: number, storage: Storage<unknown>): never {
  refuse(`${subject}: the array's length`, `${expected} as when split`, storage.length);
}

/** The span of a view of neighbouring items. Anything else, a rest included, is refused. */
export function spanOfView<T>(subject: string, view: unknown, expected: string): Span<T> {
  const branded = view as { "borrowkit.view"?(): Span<T> | undefined } | undefined;
  return branded?.["borrowkit.view"]?.() ?? refuse(subject, expected, view);
}

/** The span of anything that can be split. */
export function spanOf<T>(subject: string, items: unknown): Span<T> {
  return Array.isArray(items) || isTypedArray(items)
    ? [items as Storage<T>, 0, items.length]
    : spanOfView(subject, items, "an array, a typed array or a view without a gap");
}
