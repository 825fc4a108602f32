import type { Watch } from "./state.ts";

/** Watches whatever `list` returns, starting from `before`. */
export function watchList(list: () => unknown[], before: unknown[] = list()): Watch {
  return () => {
    const after = list();
    return after.length !== before.length || after.some((part, at) => !Object.is(part, before[at]));
  };
}
