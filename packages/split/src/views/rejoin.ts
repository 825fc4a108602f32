import { viewOf } from "./live-view.ts";
import { isTypedArray, spanOfView } from "./span.ts";
import type { ReadonlyView, TypedArray, View } from "./types.ts";

/** What `subarray` uses of a typed array to make another. */
interface Subarray extends TypedArray<unknown> {
  [Symbol.toStringTag]: string;
  constructor: SubarrayClass & { [Symbol.species]?: SubarrayClass };
}

type SubarrayClass = new (buffer: ArrayBufferLike, byteOffset: number, length: number) => Subarray;

/**
 * One view of both, if `b` starts where `a` ends in the same array.
 *
 * @example
 * ```ts
 * import { rejoin, splitAt } from "@borrowkit/split";
 *
 * const [front, back] = splitAt([1, 2, 3], 1);
 * rejoin(front, back)?.toArray(); // => [1, 2, 3]
 * ```
 */
export function rejoin<T>(a: View<T>, b: View<T>): View<T> | undefined;
/**
 * One read-only view of both, if `b` starts where `a` ends in the same array.
 *
 * @example
 * ```ts
 * import { rejoin, splitAt } from "@borrowkit/split";
 *
 * const [front, back] = splitAt([1, 2, 3] as const, 1);
 * rejoin(back, front); // => undefined
 * ```
 */
export function rejoin<T>(a: ReadonlyView<T>, b: ReadonlyView<T>): ReadonlyView<T> | undefined;
/**
 * One typed array over both, if they are of one kind and `b` starts where `a` ends in its buffer.
 *
 * @example
 * ```ts
 * import { rejoin } from "@borrowkit/split";
 *
 * const bytes = Uint8Array.of(1, 2, 3);
 * rejoin(bytes.subarray(1, 2), bytes.subarray(2)); // => Uint8Array.of(2, 3)
 * ```
 */
export function rejoin<Items extends TypedArray<unknown>>(a: Items, b: Items): Items | undefined;
export function rejoin(a: unknown, b: unknown): unknown {
  if (isTypedArray(a) && isTypedArray(b)) return rejoinSubarrays(a as Subarray, b as Subarray);
  const expected = "two views without a gap or two typed arrays";
  const [storage, offset, length] = spanOfView("rejoin: a and b", a, expected);
  const [nextStorage, nextOffset, nextLength] = spanOfView("rejoin: a and b", b, expected);
  return storage === nextStorage && offset + length === nextOffset
    ? viewOf(storage, offset, length + nextLength)
    : undefined;
}

function rejoinSubarrays(a: Subarray, b: Subarray): Subarray | undefined {
  // The species keeps a Node `Buffer` a `Buffer`, without calling its deprecated constructor.
  // Hermes has no species.
  const Class = a.constructor[Symbol.species] ?? a.constructor;
  return a.buffer === b.buffer &&
    a.byteOffset + a.byteLength === b.byteOffset &&
    a[Symbol.toStringTag] === b[Symbol.toStringTag]
    ? new Class(a.buffer, a.byteOffset, a.length + b.length)
    : undefined;
}
