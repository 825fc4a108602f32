import { CLONE, INSPECT, SHARE } from "./keys.ts";
import { refuse } from "./refuse.ts";
import { type InspectArguments, show } from "./show.ts";

/** cow's deep copier, which a class applies to its private contents. */
export type Copy = <Value>(value: Value) => Value;

/** What printers, deep comparisons, Vue and cow may know of an object with private contents. */
export interface Exposure<T> {
  /** The public name, since bundlers rename classes. A `Symbol.toStringTag` of its own wins. */
  name: string;
  /** What is printed after the name: a string as it is, anything else as a value. */
  contents?(instance: T): unknown;
  /** All that is printed, in place of the name and `contents`. */
  print?(instance: T, printer: InspectArguments): unknown;
  /** Shows an instance to deep comparisons: `liveState` or `computedState`. */
  state?(instance: T): void;
  /** Has cow pass instances on as they are. */
  shared?: true;
  /** cow's copy, where nothing private needs copying in turn. */
  clone?(instance: T): T;
  /** cow's copy, where something does. */
  deepClone?(instance: T, copy: Copy): T;
}

/** Where an exposed prototype keeps its exposure. */
const EXPOSURE: unique symbol = /* @__PURE__ */ Symbol("exposure");

type Exposed<T> = { [EXPOSURE]?: Exposure<T> };

/**
 * Lets other tools work with `target`, which is a class's prototype or a lone object. Only the
 * first call runs `describe`. A constructor makes the call, and passes `instance` if it has state:
 * a static block or a computed key would keep an unused class in every bundle.
 */
export function expose<T extends object>(
  target: T,
  describe: () => Exposure<T>,
  instance?: T,
): void {
  const { state } = (target as Exposed<T>)[EXPOSURE] ?? addMembers(target, describe());
  if (instance) state?.(instance);
}

function addMembers<T extends object>(target: T, exposure: Exposure<T>): Exposure<T> {
  const { name, contents, print, clone, deepClone } = exposure;
  const define = (key: symbol, value: unknown): void => {
    Object.defineProperty(target, key, { value, writable: true, configurable: true });
  };
  const Class = target.constructor;
  if (Class.prototype === target) Object.defineProperty(Class, "name", { value: name });
  // A tag keeps Vue from wrapping an instance in a proxy, which has no private fields.
  if (!(Symbol.toStringTag in target)) define(Symbol.toStringTag, name);
  define(INSPECT, function (this: T, ...printer: InspectArguments): unknown {
    if (print) return print(this, printer);
    const tag = Class.prototype === target ? Reflect.get(this, Symbol.toStringTag) : name;
    const shown = contents?.(this);
    return typeof shown === "string" ? `${tag} ${shown}` : show(this, `${tag}`, shown, printer);
  });
  if (exposure.shared) define(SHARE, true);
  if (clone || deepClone) {
    define(CLONE, function (this: T, copy: Copy): T {
      // The first release of cow passes no copier.
      if (deepClone && typeof copy === "function") return deepClone(this, copy);
      return clone ? clone(this) : refuse(`${name}[CLONE]: copy`, "a function", copy);
    });
  }
  define(EXPOSURE, exposure);
  return exposure;
}

/** Starts a copy of `original`. A subclass's constructor may need other arguments, so only `Class` runs. */
export function createLike<T extends object>(original: T, Class: object, ...args: unknown[]): T {
  const twin: T = Reflect.construct(Class as () => void, args, original.constructor);
  // A subclass's public fields, which cow goes on to copy.
  for (const key of Reflect.ownKeys(original)) {
    const field = Object.getOwnPropertyDescriptor(original, key) as PropertyDescriptor;
    if (!Object.hasOwn(twin, key)) Object.defineProperty(twin, key, field);
  }
  return twin;
}
