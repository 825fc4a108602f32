// State is shown in a `Map`: comparisons look inside one, and a deep freeze of properties cannot.

import { STATE } from "./keys.ts";

/** Shows deep comparisons an object that an instance keeps for its whole life. */
export function liveState<T>(read: (instance: T) => object): (instance: T) => void {
  return (instance) => {
    (instance as Record<symbol, unknown>)[STATE] = new Map().set("state", read(instance));
  };
}

/** Shows them what `compute` returns whenever they look. Slower to set up than `liveState`. */
export function computedState<T>(compute: (instance: T) => unknown): (instance: T) => void {
  // One getter for all instances, so that they keep one shape.
  const descriptor = {
    enumerable: true,
    get(this: T): unknown {
      return new Map().set("state", compute(this));
    },
  };
  return (instance) => void Object.defineProperty(instance, STATE, descriptor);
}
