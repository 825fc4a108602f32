import type { ChangeCheck } from "./state.ts";

/** Watches whatever `list` returns. */
export function watchList(list: () => unknown[]): ChangeCheck {
  const before = list();
  return () => !isSameList(before, list());
}

/** Whether two lists have the very same items. */
export function isSameList(before: unknown[], after: unknown[]): boolean {
  return before.length === after.length && before.every((part, at) => Object.is(part, after[at]));
}
