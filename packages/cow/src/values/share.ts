import { isObject, refuse, SHARE } from "@borrowkit/common";
import { isPrototypeFor } from "./built-ins.ts";

/** The prototypes given to `share` are kept globally, so that every copy of this package agrees. */
const SHARED: unique symbol = /* @__PURE__ */ Symbol.for("borrowkit.shared");
/** So are the classes that decide for themselves what their instances are, as those of Zod do. */
const SHARED_BY_TEST: unique symbol = /* @__PURE__ */ Symbol.for("borrowkit.sharedByTest");

type Class = abstract new () => object;
type Global = { [SHARED]?: WeakSet<object>; [SHARED_BY_TEST]?: Class[] };
type Marked = { [SHARE]?: unknown };

/**
 * Declares that instances of these classes and of their subclasses are values. From then on they
 * are passed on as they are, never drafted, searched or copied, so nothing protects them either.
 *
 * @throws `TypeError` for what is no class, and for `Object`, `Array`, `Map` and `Set`.
 * @example
 * ```ts
 * import { clone, edit, share } from "@borrowkit/cow";
 *
 * share(AbortController);
 * const state = { upload: new AbortController() };
 * clone(state).upload === state.upload; // => true
 * edit(state, (draft) => draft.upload.abort()) === state; // => true
 * ```
 */
export function share(...classes: { readonly prototype: object; readonly name: string }[]): void {
  for (const type of classes) {
    if (typeof type !== "function" || !isObject((type as { prototype: unknown }).prototype)) {
      refuse("share: each argument", "a class", type);
    }
    if (isContainerClass(type)) {
      throw new TypeError(
        `share: a class must be other than Object, Array, Map and Set, got ${(type as { name: string }).name}`,
      );
    }
  }
  const global = globalThis as Global;
  if (!global[SHARED]) Object.defineProperty(global, SHARED, { value: new WeakSet() });
  for (const type of classes) {
    global[SHARED]?.add(type.prototype);
    if ((type as Class)[Symbol.hasInstance] === Object[Symbol.hasInstance]) continue;
    if (!global[SHARED_BY_TEST]) Object.defineProperty(global, SHARED_BY_TEST, { value: [] });
    if (!global[SHARED_BY_TEST]?.includes(type as Class))
      global[SHARED_BY_TEST]?.push(type as Class);
  }
}

/** Whether `type` is `Object`, `Array`, `Map` or `Set`, of any realm. */
function isContainerClass(type: { readonly prototype: object }): boolean {
  const { prototype } = type;
  return (
    Object.prototype.isPrototypeOf.call(prototype, type) ||
    Array.isArray(prototype) ||
    isPrototypeFor(new Map(), prototype) ||
    isPrototypeFor(new Set(), prototype)
  );
}

/** Whether the class of an instance was given to `share`, or carries the key that says the same. */
export function isDeclaredShared(instance: object, prototype: object): boolean {
  const type = prototype.constructor as Marked | undefined;
  if ((instance as Marked)[SHARE] || type?.[SHARE]) return true;
  const shared = (globalThis as Global)[SHARED];
  for (let at: object | null = prototype; shared && at; at = Object.getPrototypeOf(at)) {
    if (shared.has(at)) return true;
  }
  return (globalThis as Global)[SHARED_BY_TEST]?.some((type) => instance instanceof type) ?? false;
}
