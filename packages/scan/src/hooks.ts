import { CLONE, expose, STATE, show } from "@borrowkit/common";

/** How other tools see the instances of a class whose fields are private. */
export interface Hooks<T> {
  /** The public name. As the `Symbol.toStringTag`, it also keeps Vue from making a proxy. */
  name: string;
  /** A short view for `console.log`. */
  contents(instance: T): object;
  /** An independent copy, for cow. */
  clone(instance: T): T;
}

/** How many bytes or characters are printed. */
export const previewLength = 40;

/** Whether `addHooks` has been called for the class of `instance`. */
export function hasHooks(instance: object): boolean {
  return CLONE in instance;
}

/** Called by a constructor, the first time, so that bundlers can drop a class that is not used. */
export function addHooks<T extends object>(
  Class: { readonly prototype: T },
  { name, contents, clone }: Hooks<T>,
): void {
  expose(Class, name, {
    print: (instance, printer) => show(instance, name, contents(instance), printer),
    clone,
  });
}

/** An instance as deep comparisons see it. Its constructor sets the key. */
export interface Stateful<State> {
  [STATE]: State;
}

/** The first bytes of `total`, in hex. */
export function previewBytes(first: Uint8Array, total: number): string {
  const hex = Array.from(first, (byte) => byte.toString(16).padStart(2, "0")).join(" ");
  return total > first.length ? `${hex} …` : hex;
}
