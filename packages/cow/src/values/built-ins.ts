import { tagOf } from "@borrowkit/common";

// Built-ins are known by what only they can do. Their names, source and flags all differ between
// hosts: Next.js wraps `Date`, and tests replace it.

/** The kinds that the language's own classes decide. */
export type BuiltInKind =
  | "record"
  | "map"
  | "set"
  | "date"
  | "dateSubclass"
  | "regexp"
  | "buffer"
  | "view"
  | "error"
  | "opaque";

type Method = (this: unknown) => unknown;

const datePrototype: Date = /* @__PURE__ */ (() => Date.prototype)();

/**
 * Sorts an object of any realm by the class of the language that it belongs to. An instance of any
 * other class is `opaque`, and so is one of a subclass, except of `Date` or `Error`.
 */
export function builtInKindOf(value: object, prototype: object): BuiltInKind {
  const classes = classPrototypes(prototype);
  const root = classes[classes.length - 1];
  if (!root) return "record";
  if (isErrorPrototype(root, "Error")) return "error";
  if (isDate(value, root)) return prototype === root ? "date" : "dateSubclass";
  if (ArrayBuffer.isView(value)) {
    // Typed arrays have a common parent class.
    const depth = Object.hasOwn(root, "length") ? 1 : 0;
    const isBuiltIn = classes[depth] === root || Object.hasOwn(prototype.constructor, "isBuffer");
    return isBuiltIn && classes[0] === prototype ? "view" : "opaque";
  }
  if (prototype !== root) return "opaque";
  if (isPrototypeFor(new Map(), root)) return "map";
  if (isPrototypeFor(new Set(), root)) return "set";
  if (hasSlot(value, root, RegExp.prototype, "source")) return "regexp";
  // The second is a `SharedArrayBuffer`, whose global a page may lack.
  const isBuffer =
    hasSlot(value, root, ArrayBuffer.prototype, "byteLength") ||
    succeeds(() => new DataView(value as ArrayBuffer));
  return isBuffer ? "buffer" : "opaque";
}

/** The prototype of each class in a chain, from the most derived. `Object` does not count. */
export function classPrototypes(prototype: object | null): object[] {
  const classes: object[] = [];
  for (let at: object | null = prototype; at; at = Object.getPrototypeOf(at)) {
    const type = Object.hasOwn(at, "constructor") && at.constructor;
    // In any realm, only `Object` inherits from its own prototype.
    if (typeof type === "function" && !Object.prototype.isPrototypeOf.call(at, type)) {
      classes.push(at);
    }
  }
  return classes;
}

/**
 * Whether `prototype` is that of a standard error class. An error can do nothing that other objects
 * cannot, and old-style subclasses make no real one, so this goes by what the standard puts there.
 */
export function isErrorPrototype(prototype: object, name: string): boolean {
  const error = prototype as Error;
  // A user's getter may throw. The standard's own become getters where the built-ins are frozen.
  const says = (): boolean => error.name === name && error.message === "";
  return (
    Object.hasOwn(error, "name") && Object.hasOwn(error, "message") && succeeds(says) && says()
  );
}

/** Whether `value`, whose least derived class is that of `root`, is a date. */
export function isDate(value: object, root: object): boolean {
  // A spy may have stood in for `Date` even at load. Without a tag, `tagOf` reads the same slot.
  if (root !== datePrototype && !(Symbol.toStringTag in value)) return tagOf(value) === "Date";
  return root === datePrototype || succeeds(() => datePrototype.getTime.call(value));
}

/** The time of a real date, whatever its class overrides and whatever the global `Date` is. */
export function timeOf(date: object): number {
  const getTime = datePrototype.getTime ?? (classPrototypes(date).pop() as Date).getTime;
  return getTime.call(date);
}

/** Whether the built-in getter `key` accepts `value`. The prototype vouches for a proxy of one. */
function hasSlot(value: object, root: object, builtIn: object, key: string): boolean {
  return root === builtIn || succeeds(() => Reflect.get(builtIn, key, value));
}

/**
 * Whether `prototype` is some realm's prototype for collections like `sample`. The value at hand
 * cannot show that, because it may be a draft or Vue's proxy.
 */
export function isPrototypeFor(sample: object, prototype: object): boolean {
  const accepts = (self: object): boolean =>
    succeeds(() => (prototype as { has: Method }).has.call(self));
  return (
    ownValue(prototype, Symbol.toStringTag) === tagOf(sample) && accepts(sample) && !accepts({})
  );
}

/** The value of an own property, without running a getter. */
export function ownValue(holder: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(holder, key)?.value;
}

/** Whether `trial` returns rather than throws. */
export function succeeds(trial: () => unknown): boolean {
  try {
    trial();
    return true;
  } catch {
    return false;
  }
}
