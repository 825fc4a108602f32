import {
  checkFunction,
  computedState,
  createLike,
  type Exposure,
  expose,
  refuse,
} from "@borrowkit/common";
import { checkKey } from "../shared/check.ts";
import { printListing } from "../shared/print.ts";
import { type Handle, maxHandle, slotCount } from "./handle.ts";
import { ArenaIterator, type Yield } from "./iterator.ts";
import { gap, Order, positionNow } from "./order.ts";
import { type ArenaSnapshot, checkArenaSnapshot, retiredSlots } from "./snapshot.ts";

/**
 * Stores items and names each with a handle. Once an item is removed its handle is stale, and finds
 * nothing ever again. Give a `Tag` to tell apart two arenas of the same item type.
 *
 * @example
 * ```ts
 * import { Arena } from "@borrowkit/arena";
 *
 * const shapes = new Arena<string>();
 * const selected = shapes.insert("circle");
 * shapes.get(selected); // => "circle"
 * shapes.remove(selected);
 * shapes.insert("square");
 * shapes.get(selected); // => undefined
 * ```
 */
export class Arena<T, Tag = T> {
  static #exposure(): Exposure<Arena<unknown>> {
    return {
      name: "Arena",
      print: (arena, printer) =>
        printListing(
          arena,
          "Arena",
          { items: arena.#iterate("entries"), size: arena.#order.size, keyed: true },
          printer,
        ),
      state: computedState((arena) => Array.from(arena.#iterate("entries"))),
      deepClone(arena, copy): Arena<unknown> {
        const twin = createLike(arena, Arena);
        twin.#addVacantSlots(arena.#handles.length);
        for (const [handle, value] of arena.#iterate<[number, unknown]>("entries")) {
          twin.#occupy(handle, copy(value));
        }
        twin.#free = arena.#free.slice();
        return twin;
      },
    };
  }

  /** Each slot's item. `#order` has it too, but going through that would slow down `get`. */
  readonly #values: (T | undefined)[] = [];
  /** Each slot's live handle. A vacant slot holds NaN, which equals nothing a caller can pass. */
  readonly #handles: number[] = [];
  /** The handle that each reusable slot will issue next. */
  #free: number[] = [];
  readonly #order: Order<T> = new Order();

  /** Makes an empty arena. */
  constructor() {
    expose<Arena<unknown>>(Arena.prototype, Arena.#exposure, this as Arena<unknown>);
  }

  /**
   * Makes an arena from a `snapshot()`, with the same items, order and handles, stale and future
   * ones included.
   *
   * @throws A `TypeError` or `RangeError` if the snapshot is damaged or of an unknown version.
   * @example
   * ```ts
   * import { Arena } from "@borrowkit/arena";
   *
   * const towns = new Arena<string>();
   * const york = towns.insert("York");
   * const saved = JSON.stringify(towns.snapshot());
   * Arena.restore<string>(JSON.parse(saved)).get(york); // => "York"
   * ```
   */
  static restore<T, Tag = T>(snapshot: ArenaSnapshot<T, Tag>): Arena<T, Tag> {
    checkArenaSnapshot(snapshot);
    const { slots, entries, free } = snapshot;
    const arena = new Arena<T, Tag>();
    arena.#addVacantSlots(slots);
    for (const [handle, value] of entries) arena.#occupy(handle, value);
    arena.#free = free.slice();
    return arena;
  }

  /** The number of items. */
  get size(): number {
    return this.#order.size;
  }

  /** Stores `value` and returns its handle. */
  insert(value: T): Handle<Tag> {
    const handle = this.#free.pop() ?? this.#firstHandleOfNewSlot();
    this.#occupy(handle, value);
    return handle as Handle<Tag>;
  }

  /** Returns the item, or `undefined` if the handle is stale. */
  get(handle: Handle<Tag>): T | undefined {
    const slot = this.#slotOf("Arena.get: handle", handle);
    return slot < 0 ? undefined : this.#values[slot];
  }

  /** Tells whether the handle's item is still here. */
  has(handle: Handle<Tag>): boolean {
    return this.#slotOf("Arena.has: handle", handle) >= 0;
  }

  /** Replaces the item and keeps its handle. Throws a `RangeError` if the handle is stale. */
  set(handle: Handle<Tag>, value: T): void {
    const slot = this.#slotOf("Arena.set: handle", handle);
    if (slot < 0) refuse("Arena.set: handle", "live", handle, RangeError);
    this.#values[slot] = value;
    this.#order.replace(slot, value);
  }

  /** Takes the item out and returns it, or returns `undefined` if the handle is stale. */
  remove(handle: Handle<Tag>): T | undefined {
    const slot = this.#slotOf("Arena.remove: handle", handle);
    if (slot < 0) return undefined;
    const value = this.#values[slot];
    this.#values[slot] = undefined;
    this.#handles[slot] = Number.NaN;
    this.#order.remove(slot);
    // A slot that has used its last generation is retired: wrapping would revive old handles.
    if (handle + slotCount <= maxHandle) this.#free.push(handle + slotCount);
    return value;
  }

  /** Removes every item. Their handles stay stale for good. */
  clear(): void {
    for (const handle of this.#iterate<Handle<Tag>>("keys")) this.remove(handle);
  }

  /** Removes each item for which `predicate` returns a falsy value, in order of insertion. */
  retain(predicate: (value: T, handle: Handle<Tag>) => unknown): void {
    checkFunction("Arena.retain: predicate", predicate);
    this.forEach((value, handle) => {
      if (!predicate(value, handle)) this.remove(handle);
    });
  }

  /** Calls `fn` with each item and its handle, in order of insertion. */
  forEach(fn: (value: T, handle: Handle<Tag>, arena: this) => void, thisArg?: unknown): void {
    checkFunction("Arena.forEach: fn", fn);
    const visit = thisArg === undefined ? fn : fn.bind(thisArg);
    const order = this.#order;
    const { handles, items } = order;
    // `| 0` tells V8 once, not for each item, that this is an integer.
    const removed = gap | 0;
    let { era } = order;
    for (let position = 0; position < order.end; ) {
      const handle = handles[position] as Handle<Tag>;
      const item = items[position++] as T;
      if (handle === removed) continue;
      visit(item, handle, this);
      if (era !== order.era) {
        position = positionNow(era, position);
        era = order.era;
      }
    }
  }

  /** The handles, in order of insertion. */
  keys(): IterableIterator<Handle<Tag>> {
    return this.#iterate("keys");
  }

  /** The items, in order of insertion. */
  values(): IterableIterator<T> {
    return this.#iterate("values");
  }

  /** The `[handle, item]` pairs, in order of insertion. */
  entries(): IterableIterator<[Handle<Tag>, T]> {
    return this.#iterate("entries");
  }

  /** The same as `entries()`. */
  [Symbol.iterator](): IterableIterator<[Handle<Tag>, T]> {
    return this.entries();
  }

  /**
   * Returns plain data for `Arena.restore`, which survives JSON and `structuredClone` if the items
   * do. It holds the items themselves, not copies.
   */
  snapshot(): ArenaSnapshot<T, Tag> {
    const entries: [Handle<Tag>, T?][] = [];
    this.forEach((value, handle) => {
      // JSON would turn an `undefined` in an array into `null`.
      entries.push(value === undefined ? [handle] : [handle, value]);
    });
    return {
      version: 1,
      slots: this.#handles.length,
      entries: entries as [Handle<Tag>, T][],
      free: this.#free.slice(),
      retired: retiredSlots(this.#handles, this.#free),
    };
  }

  /** Slots that are filled out of sequence must exist first, or the arrays turn sparse and slow. */
  #addVacantSlots(count: number): void {
    for (let slot = 0; slot < count; slot++) {
      this.#values.push(undefined);
      this.#handles.push(Number.NaN);
      this.#order.addSlot();
    }
  }

  #occupy(handle: number, value: T): void {
    const slot = handle & (slotCount - 1);
    this.#order.append(handle, value);
    this.#handles[slot] = handle;
    this.#values[slot] = value;
  }

  /** Gives the slot of a live handle and -1 for any other integer. */
  #slotOf(subject: string, handle: number): number {
    if (typeof handle === "number") {
      // The mask would forgive a fraction or a wrong generation; the comparison does not.
      const slot = handle & (slotCount - 1);
      if (this.#handles[slot] === handle) return slot;
    }
    checkKey(subject, handle);
    return -1;
  }

  #firstHandleOfNewSlot(): number {
    const slot = this.#handles.length;
    if (slot === slotCount) throw new RangeError(`Arena.insert: all ${slotCount} slots are taken`);
    return slotCount + slot;
  }

  #iterate<Item>(yields: Yield): IterableIterator<Item> {
    return new ArenaIterator<Item>(yields, this.#order, this.#order.era, 0);
  }
}
