/**
 * A place in an immutable tree of `T`. Moves and edits return a new zipper and leave this one valid.
 * `Focus` is the type of the node here, which `find` narrows.
 */
export interface Zipper<T, Focus extends T = T> {
  /** The node in focus, with every edit made so far below it. */
  readonly node: Focus;
  /** The child indices that lead from the root to the focus, as a new array. */
  readonly path: number[];

  /** Moves to the child at `index`, by default the first, or returns `undefined` if there is none. */
  down(index?: number): Zipper<T> | undefined;
  /** Moves to the parent, or returns `undefined` at the root. */
  up(): Zipper<T> | undefined;
  /** Moves to the previous sibling, or returns `undefined` if there is none. */
  left(): Zipper<T> | undefined;
  /** Moves to the next sibling, or returns `undefined` if there is none. */
  right(): Zipper<T> | undefined;
  /** Moves on depth first, parents before children, or returns `undefined` after the last node. */
  next(): Zipper<T> | undefined;
  /**
   * Moves to the next node that is not inside the focus, or returns `undefined` if there is none.
   *
   * @example
   * ```ts
   * import { zipper } from "@borrowkit/zipper";
   *
   * type Tree = { name: string; children?: Tree[] };
   * const tree: Tree = { name: "a", children: [{ name: "b", children: [{ name: "c" }] }, { name: "d" }] };
   * const b = zipper(tree).down();
   * b?.next()?.node.name; // => "c"
   * b?.skip()?.node.name; // => "d"
   * ```
   */
  skip(): Zipper<T> | undefined;
  /** Moves to the first node of a type, from the focus onwards in the order of `next`. */
  find<Found extends T>(
    predicate: (node: T, index: number) => node is Found,
  ): Zipper<T, Found> | undefined;
  /** Moves to the first node that matches, from the focus onwards in the order of `next`. */
  find(predicate: (node: T, index: number) => unknown): Zipper<T> | undefined;

  /** Puts `node` in place of the focus. */
  replace(node: T): Zipper<T>;
  /** Puts what `fn` returns in place of the focus. `index` is its place among its siblings. */
  update(fn: (node: Focus, index: number) => T): Zipper<T>;
  /** Adds a sibling before the focus, which stays where it is. Throws at the root. */
  insertLeft(node: T): Zipper<T, Focus>;
  /** Adds a sibling after the focus, which stays where it is. Throws at the root. */
  insertRight(node: T): Zipper<T, Focus>;
  /** Adds a last child to the focus, which stays where it is. */
  append(node: T): Zipper<T>;
  /**
   * Removes the focus with its subtree and moves to the parent, from where `next` and `find` go on
   * with what followed the subtree. Throws at the root.
   */
  remove(): Zipper<T>;
  /**
   * Puts any number of nodes in place of the focus and moves to the parent, from where `next` and
   * `find` go on with the first of them, or with `skip` after the last. Throws at the root.
   *
   * @example
   * ```ts
   * import { zipper } from "@borrowkit/zipper";
   *
   * const list = zipper({ children: ["a", "bc", "d"] });
   * const parent = list.down(1)?.replaceMany(["b", "c"]);
   * parent?.node; // => { children: ["a", "b", "c", "d"] }
   * parent?.next()?.node; // => "b"
   * list.down(1)?.replaceMany(["b", "c"], { skip: true }).next()?.node; // => "d"
   * ```
   */
  replaceMany(nodes: readonly T[], options?: { skip?: boolean | undefined }): Zipper<T>;

  /** The finished tree. It shares every untouched subtree, and with no edit is the original. */
  root(): T;
}
