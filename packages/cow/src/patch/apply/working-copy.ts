import { dataKindOf } from "../../values/data-kind.ts";
import { copyArray } from "../../values/dense-arrays.ts";
import { shallowCopy } from "../../values/shallow-copy.ts";
import { type Container, containerOf, entriesOf } from "../container.ts";
import type { Path } from "../operation.ts";
import { refuseOperation } from "./operation-error.ts";
import { type Slots, slotsOf } from "./slots.ts";

function checkContainer(value: unknown): Container {
  return (
    containerOf(value) ??
    refuseOperation("a path must lead into a plain object, an array, a Map or a Set", value)
  );
}

/**
 * A value that is being patched. A container is copied at the first write below it, and the copy is
 * then written in place, so neither the base nor a value from the patch ever changes.
 */
export class WorkingCopy {
  /** The root is the one property of a holder, so that an empty path is like any other. */
  readonly #holder: { root: unknown };
  readonly #copies: Set<unknown> = new Set();
  readonly #slots: Map<unknown, Slots> = new Map();

  constructor(base: unknown) {
    this.#holder = { root: base };
  }

  /** The value at `path`. Before looking inside it, call `settle`. */
  get(path: Readonly<Path>): unknown {
    let value = this.#holder.root;
    for (const step of path) {
      const slots = this.#open(value);
      value = slots.get(slots.keyFor(step, false));
    }
    return value;
  }

  /** Adds, replaces or removes the value at `path`. */
  write(op: "add" | "replace" | "remove", path: Readonly<Path>, value?: unknown): void {
    if (op === "remove" && path.length === 0)
      refuseOperation("the path must be below the root", path);
    let slots = this.#open(this.#holder);
    let key: unknown = "root";
    for (const [depth, step] of path.entries()) {
      slots = this.#open(this.#own(slots, key));
      key = slots.keyFor(step, op === "add" && depth === path.length - 1);
    }
    slots[op](key, value);
  }

  /** Whether `path` leads inside the value at `outer`, which `"0"` and `0` do alike in an array. */
  isInside(path: Readonly<Path>, outer: Readonly<Path>): boolean {
    let value = this.#holder.root;
    return (
      path.length > outer.length &&
      outer.every((step, depth) => {
        const slots = this.#open(value);
        const key = slots.keyFor(step, false);
        value = slots.get(key);
        return Object.is(key, slots.keyFor(path[depth], true));
      })
    );
  }

  /** Brings the copies inside `value` up to date, and returns them. */
  settle(value: unknown): object[] {
    const copies = this.#copies.has(value) ? [value as object] : [];
    for (const copy of copies) {
      this.#slots.get(copy)?.flush?.();
      for (const [, child] of entriesOf(copy, checkContainer(copy))) {
        if (this.#copies.has(child)) copies.push(child as object);
      }
    }
    return copies;
  }

  /** Readies `value` to be held in a second place, where later writes must not reach it. */
  share(value: unknown): unknown {
    for (const copy of this.settle(value)) this.#copies.delete(copy);
    return value;
  }

  /** The patched value. */
  finish(): unknown {
    for (const copy of this.#copies) this.#slots.get(copy)?.flush?.();
    return this.#holder.root;
  }

  #open(container: unknown): Slots {
    let slots = this.#slots.get(container);
    if (!slots) {
      slots = slotsOf(container as object, checkContainer(container));
      this.#slots.set(container, slots);
    }
    return slots;
  }

  /** The child at `key`, as a copy that may be written to. */
  #own(parent: Slots, key: unknown): unknown {
    const child = parent.get(key);
    if (this.#copies.has(child)) return child;
    checkContainer(child);
    const copy = Array.isArray(child)
      ? copyArray("applyPatch", child)
      : shallowCopy("applyPatch", child as object, dataKindOf(child as object));
    this.#copies.add(copy);
    parent.replace(key, copy);
    return copy;
  }
}
