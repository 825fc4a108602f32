import { classPrototypes, ownValue, succeeds, timeOf } from "./built-ins.ts";
import { declaresPrivateState, isCompiledArrow } from "./source-hints.ts";

/** Whether `key` is a `#private` name as the loose modes of Babel and SWC compile it. */
export function isLoosePrivateKey(key: PropertyKey): boolean {
  return typeof key === "string" && key.startsWith("__private_");
}

/** Whether an error or a date has state that a copy of its properties would lack. */
export function hidesState(instance: object, kind: "error" | "dateSubclass"): boolean {
  return seemsToHideState(instance) || losesGetter(instance, kind);
}

function seemsToHideState(instance: object): boolean {
  // In loose mode private members are properties, and are copied and watched with the others.
  return !Reflect.ownKeys(instance).some(isLoosePrivateKey) && declaresPrivateState(instance);
}

/** Whether a getter of the class throws on a throwaway copy, and not on the original. */
function losesGetter(instance: object, kind: "error" | "dateSubclass"): boolean {
  const classes = classPrototypes(Object.getPrototypeOf(instance));
  const BuiltIn = classes.pop()?.constructor as new (time?: number) => object;
  const getters = classes
    .flatMap((prototype) => Reflect.ownKeys(prototype).map((key) => getterOf(prototype, key)))
    .filter((getter) => getter !== undefined);
  if (getters.length === 0) return false;

  const copy = kind === "error" ? new BuiltIn() : new BuiltIn(timeOf(instance));
  Object.setPrototypeOf(copy, Object.getPrototypeOf(instance));
  // A getter may write, so it is stopped before it reaches any object that the original holds.
  let wasStopped = false;
  const stop = (): never => {
    wasStopped = true;
    throw new TypeError();
  };
  for (const key of Reflect.ownKeys(instance)) {
    const value = ownValue(instance, key);
    const isPrimitive = Object(value) !== value && !getterOf(instance, key);
    Object.defineProperty(
      copy,
      key,
      isPrimitive ? { value, writable: true } : { get: stop, set: stop },
    );
  }
  return getters.some((getter) => {
    wasStopped = false;
    const failsOnCopy = !succeeds(() => getter.call(copy)) && !wasStopped;
    return failsOnCopy && succeeds(() => getter.call(instance));
  });
}

function getterOf(holder: object, key: PropertyKey): (() => unknown) | undefined {
  return Object.getOwnPropertyDescriptor(holder, key)?.get;
}

/** Whether a field holds an arrow function or a bound method, whose `this` no copy can change. */
export function holdsTiedFunction(instance: object): boolean {
  return Object.values(instance).some(
    (field) =>
      typeof field === "function" && (!field.prototype || isCompiledArrow(field, instance)),
  );
}

/** Whether a function in a field may write to `instance` where watching it would not show that. */
export function writesUnseen(fn: object, instance: object): boolean {
  return !("prototype" in fn) || (isCompiledArrow(fn, instance) && seemsToHideState(instance));
}
