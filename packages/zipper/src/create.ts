import { shapeOf, type ZipperOptions } from "./shape.ts";
import { TreeZipper } from "./tree-zipper.ts";
import type { Zipper } from "./zipper.ts";

/** The types in a node's `children` array. */
type ChildOf<T> = T extends { readonly children?: infer Children }
  ? Extract<Children, readonly unknown[]>[number]
  : never;

/** A root's type and every type that can be reached from it through `children`. */
type NodeOf<T, Seen = never> = [T] extends [Seen] ? Seen : NodeOf<ChildOf<T>, Seen | T>;

/** Asks for `children` if no member of `T` has any, since the tree would pass for one leaf. */
type HasChildren<T> = [ChildOf<T>] extends [never] ? { children: readonly unknown[] } : unknown;

/**
 * Starts at the root of a tree whose nodes share one type and have a `children` array.
 *
 * @example
 * ```ts
 * import { zipper } from "@borrowkit/zipper";
 *
 * type Tree = { value: number; children?: Tree[] };
 * const tree: Tree = { value: 1, children: [{ value: 2 }] };
 * zipper(tree).down()?.replace({ value: 3 }).root(); // => { value: 1, children: [{ value: 3 }] }
 * ```
 */
export function zipper<T extends { readonly children?: readonly T[] | null | undefined }>(
  root: T,
  options?: ZipperOptions<T>,
): Zipper<T>;
/**
 * Starts at the root of a tree with several types of node, such as a syntax tree.
 *
 * @example
 * ```ts
 * import { zipper } from "@borrowkit/zipper";
 *
 * const list = { tag: "ul", children: ["one"] };
 * zipper(list).append("two").root(); // => { tag: "ul", children: ["one", "two"] }
 * ```
 */
export function zipper<Root>(root: Root & HasChildren<Root>): Zipper<NodeOf<Root>>;
/**
 * Starts at the root of any tree, given how to take a node apart and put it together again.
 *
 * @example
 * ```ts
 * import { zipper } from "@borrowkit/zipper";
 *
 * type Nested = number | Nested[];
 * const start = zipper<Nested>([1, [2, 3]], {
 *   children: (node) => (Array.isArray(node) ? node : undefined),
 *   withChildren: (_, children) => children,
 * });
 * start.find((node) => node === 2)?.remove().root(); // => [1, [3]]
 * ```
 */
export function zipper<T>(
  root: T,
  options: ZipperOptions<T> & { withChildren: unknown },
): Zipper<T>;
export function zipper<T>(root: T, options: ZipperOptions<T> = {}): Zipper<T> {
  return TreeZipper.start(shapeOf(options), root);
}
