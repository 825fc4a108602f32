import type { Callable } from "./signature.ts";

/** The name of `fn`. A class or a mock may have put anything there. */
export function nameOf({ name }: Callable): string {
  return typeof name === "string" ? name : "";
}

/** Gives a wrapper its `length`, and a `name` such as `partial(add)` for stack traces. */
export function label(wrapper: Callable, name: string, length: number): Callable {
  // Redefining either is slow, and a wrapper may have been born with it.
  if (wrapper.name !== name) Object.defineProperty(wrapper, "name", { value: name });
  if (wrapper.length !== length) Object.defineProperty(wrapper, "length", { value: length });
  return wrapper;
}
