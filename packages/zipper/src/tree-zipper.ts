import {
  checkArray,
  checkBoolean,
  checkFunction,
  checkObject,
  expose,
  refuseNumber,
  STATE,
} from "@borrowkit/common";
import { Ancestor } from "./ancestor.ts";
import { lazyState, type State } from "./lazy-state.ts";
import type { Shape } from "./shape.ts";
import {
  append,
  insert,
  itemAt,
  open,
  replace,
  replaceMany,
  type Siblings,
  toArray,
  visit,
} from "./siblings.ts";
import type { Zipper } from "./zipper.ts";

const PARENT: unique symbol = Symbol("parent");
const INDEX: unique symbol = Symbol("index");
const RESUME: unique symbol = Symbol("resume");

/**
 * The zipper itself. Edits to the focus's children wait in `#children` until the node is read or
 * left. Only the focus can have edits waiting, so rebuilding a node never recurses.
 *
 * Deep comparisons see the symbol-keyed fields, which depend on the tree and the path alone.
 * None is left `undefined`, because Vitest's `toEqual` never matches that under a symbol key.
 */
export class TreeZipper<T> implements Zipper<T> {
  static readonly #state: ProxyHandler<State> = lazyState((contents) =>
    #contents in contents ? contents.#contents() : contents,
  );

  /** Stands for the edited tree. A move passes it on, since making one costs as much as the move. */
  declare [STATE]: State | undefined;
  declare readonly [PARENT]: Ancestor<T> | null;
  declare readonly [INDEX]: number;
  /** After `remove` or `replaceMany`, the index of the child that `next` goes on with. */
  declare readonly [RESUME]: number | null;
  readonly #shape: Shape<T>;
  /** The focus, before the edits in `#children`. */
  readonly #base: T;
  /** Visited at `[INDEX]`, where it holds the focus as it was on arrival. The root is a list of one. */
  readonly #siblings: Siblings<T>;
  /** Opened on first use, and kept so that the next `down` starts from the last child visited. */
  #children: Siblings<T> | undefined;

  private constructor(
    shape: Shape<T>,
    state: State | undefined,
    parent: Ancestor<T> | null,
    siblings: Siblings<T>,
    index: number,
    base: T,
    children?: Siblings<T>,
    resume: number | null = null,
  ) {
    this.#shape = shape;
    this.#siblings = siblings;
    this.#base = base;
    this.#children = children;
    this[STATE] = state;
    this[PARENT] = parent;
    this[INDEX] = index;
    this[RESUME] = resume;
  }

  /** Makes a zipper with `root` in focus. */
  static start<T>(shape: Shape<T>, root: T): TreeZipper<T> {
    expose(TreeZipper.prototype, () => ({
      name: "Zipper",
      contents: ({ node, path }) => ({ node, path }),
      shared: true,
    }));
    return new TreeZipper(shape, undefined, null, open([root]), 0, root).#withNewState();
  }

  get node(): T {
    return this.#rebuild(this.#base, this.#children);
  }

  get path(): number[] {
    const path: number[] = [];
    let index = this[INDEX];
    for (let parent = this[PARENT]; parent; parent = parent.parent) {
      path.push(index);
      index = parent.index;
    }
    return path.reverse();
  }

  down(index: number = 0): TreeZipper<T> | undefined {
    if (!Number.isInteger(index)) refuseNumber("down: index", "an integer", index);
    const children = this.#openChildren();
    if (!children || index < 0 || index >= children.length) return undefined;
    const parent = new Ancestor(this[PARENT], this.#siblings, this[INDEX], this.#base);
    // Adding 0 turns -0 into the 0 that other moves would give.
    const child = this.#enter(parent, children, index + 0);
    this.#children = child.#siblings;
    return parent.isCut ? child.#withNewState() : child;
  }

  up(): TreeZipper<T> | undefined {
    const parent = this[PARENT];
    if (!parent) return undefined;
    const place = this.#climb(parent, this.#settle());
    return parent.isCut ? place.#withNewState() : place;
  }

  left(): TreeZipper<T> | undefined {
    return this.#sideways(-1);
  }

  right(): TreeZipper<T> | undefined {
    return this.#sideways(1);
  }

  next(): TreeZipper<T> | undefined {
    return this.down(this[RESUME] ?? 0) ?? this.skip();
  }

  skip(): TreeZipper<T> | undefined {
    // Like `up()` until `right()` succeeds, without making a zipper at each level.
    let parent = this[PARENT];
    let index = this[INDEX];
    let siblings = this.#settle();
    let crossedCut = false;
    while (index + 1 === siblings.length) {
      if (!parent) return undefined;
      siblings = replace(parent.siblings, parent.index, this.#rebuild(parent.base, siblings));
      crossedCut ||= parent.isCut;
      ({ index, parent } = parent);
    }
    const place = this.#enter(parent, siblings, index + 1);
    return crossedCut ? place.#withNewState() : place;
  }

  find<Found extends T>(
    predicate: (node: T, index: number) => node is Found,
  ): Zipper<T, Found> | undefined;
  find(predicate: (node: T, index: number) => unknown): Zipper<T> | undefined;
  find(predicate: (node: T, index: number) => unknown): Zipper<T> | undefined {
    checkFunction("find: predicate", predicate);
    // After `remove` or `replaceMany` the focus is the parent, which the walk has already passed.
    let place = this[RESUME] === null ? this : this.next();
    while (place && !predicate(place.node, place[INDEX])) place = place.next();
    return place;
  }

  replace(node: T): TreeZipper<T> {
    return this.#with(this.#siblings, this[INDEX], node, undefined);
  }

  update(fn: (node: T, index: number) => T): TreeZipper<T> {
    checkFunction("update: fn", fn);
    return this.replace(fn(this.node, this[INDEX]));
  }

  insertLeft(node: T): TreeZipper<T> {
    return this.#insert("insertLeft", node, 0);
  }

  insertRight(node: T): TreeZipper<T> {
    return this.#insert("insertRight", node, 1);
  }

  append(node: T): TreeZipper<T> {
    const children = append(this.#openChildren() ?? open([]), node);
    const place = this.#with(this.#siblings, this[INDEX], this.#base, children);
    // A first child is built in at once, so that a leaf that can have none is refused here.
    return children.length > 1 ? place : place.replace(place.node);
  }

  remove(): TreeZipper<T> {
    return this.#splice("remove", [], 0);
  }

  replaceMany(nodes: readonly T[], options: { skip?: boolean | undefined } = {}): TreeZipper<T> {
    checkArray("replaceMany: nodes", nodes);
    checkObject("replaceMany: options", options);
    const { skip = false } = options;
    checkBoolean("replaceMany: skip", skip);
    return this.#splice("replaceMany", nodes, skip ? nodes.length : 0);
  }

  root(): T {
    let { node } = this;
    let index = this[INDEX];
    let siblings = this.#siblings;
    for (let parent = this[PARENT]; parent; parent = parent.parent) {
      node = this.#rebuild(parent.base, replace(siblings, index, node));
      ({ index, siblings } = parent);
    }
    return node;
  }

  /** A node with the edits to its children built in. */
  #rebuild(base: T, children: Siblings<T> | undefined): T {
    if (!children?.revision) return base;
    children.revision.parent ??= this.#shape.withChildren(base, toArray(children));
    return children.revision.parent;
  }

  /** Finishes a zipper whose tree, or whose piece of it, is not that of the one it came from. */
  #withNewState(): this {
    this[STATE] = new Proxy({ contents: this }, TreeZipper.#state);
    return this;
  }

  /** The tree, cut into pieces along the path, and the path as far as the last cut. */
  #contents(): object {
    const tree: T[] = [];
    const pathToCut: number[] = [];
    let place: TreeZipper<T> = this;
    let cut = false;
    for (let parent = this[PARENT]; parent; parent = parent.parent) {
      if (tree.length) pathToCut.push(place[INDEX]);
      place = cut ? place.remove() : place.#climb(parent, place.#settle());
      cut = parent.isCut;
      if (cut) tree.push(place.node);
    }
    tree.push(place.node);
    return { tree: tree.reverse(), pathToCut: pathToCut.reverse() };
  }

  #openChildren(): Siblings<T> | undefined {
    if (this.#children) return this.#children;
    const children = this.#shape.children(this.#base);
    if (children === undefined || children === null) return undefined;
    checkArray("zipper: children", children);
    return open(children);
  }

  /** The siblings, with the focus as it is now. */
  #settle(): Siblings<T> {
    return replace(this.#siblings, this[INDEX], this.node);
  }

  #sideways(step: number): TreeZipper<T> | undefined {
    const index = this[INDEX] + step;
    if (index < 0 || index >= this.#siblings.length) return undefined;
    return this.#enter(this[PARENT], this.#settle(), index);
  }

  #enter(parent: Ancestor<T> | null, children: Siblings<T>, index: number): TreeZipper<T> {
    const siblings = visit(children, index);
    return new TreeZipper(
      this.#shape,
      this[STATE],
      parent,
      siblings,
      index,
      itemAt(siblings, index),
    );
  }

  #insert(call: string, node: T, offset: number): TreeZipper<T> {
    this.#parentFor(call);
    const siblings = insert(this.#siblings, this[INDEX] + offset, node);
    const index = this[INDEX] + 1 - offset;
    return this.#with(visit(siblings, index), index, this.#base, this.#children);
  }

  /** Puts `nodes` in place of the focus. A walk goes on after the first `skipped` of them. */
  #splice(call: string, nodes: readonly T[], skipped: number): TreeZipper<T> {
    const parent = this.#parentFor(call);
    const index = this[INDEX];
    const children = replaceMany(this.#siblings, index, nodes);
    return this.#climb(parent, children, index + skipped).#withNewState();
  }

  #parentFor(call: string): Ancestor<T> {
    const parent = this[PARENT];
    if (!parent) throw new TypeError(`${call}: focus must have a parent, got the root`);
    return parent;
  }

  /** The parent's place, as seen on coming back up from these children. */
  #climb(
    { parent, siblings, index, base }: Ancestor<T>,
    children: Siblings<T>,
    resume?: number,
  ): TreeZipper<T> {
    return new TreeZipper(
      this.#shape,
      this[STATE],
      parent,
      siblings,
      index,
      base,
      children,
      resume,
    );
  }

  /** This place after an edit. */
  #with(
    siblings: Siblings<T>,
    index: number,
    base: T,
    children: Siblings<T> | undefined,
  ): TreeZipper<T> {
    const place = new TreeZipper(
      this.#shape,
      undefined,
      this[PARENT],
      siblings,
      index,
      base,
      children,
      this[RESUME],
    );
    return place.#withNewState();
  }
}
