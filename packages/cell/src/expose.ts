import { type Exposure, expose, STATE, show } from "@borrowkit/common";

/** An instance as deep comparisons see it. */
export type Comparable = Record<typeof STATE, unknown>;

/** How a holder of one value shows its private state to other tools. */
export interface Views<T> extends Pick<Exposure<T>, "clone"> {
  /** What `console.log` prints after the instance's tag. It must not borrow or move the value. */
  contents(holder: T): object;
}

/**
 * Exposes a class that holds one value. It returns `STATE` for the constructor to use, so that no
 * bundler drops this call while the class stays.
 */
export function exposeHolder<T extends object>(
  Class: { readonly prototype: T },
  name: string,
  views: Views<T>,
): typeof STATE {
  expose(Class, name, {
    ...views,
    print: (holder, printer) =>
      show(
        holder,
        Reflect.get(holder, Symbol.toStringTag) as string,
        views.contents(holder),
        printer,
      ),
  });
  return STATE;
}
