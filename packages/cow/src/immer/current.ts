import { copyForWrite } from "../clone/copy-for-write.ts";
import { contentsOf, latest } from "../draft/copy.ts";
import { isOutsider } from "../draft/create.ts";
import { handlers } from "../draft/handlers/index.ts";
import { type Handler, liveStateOf, type State, stateOf } from "../draft/state.ts";
import type { Draft } from "../values/mutability.ts";
import { immerKindOf, isDraftable } from "./draftable.ts";

/**
 * Returns what `draft` holds now, as ordinary data that shares every untouched part with the base.
 *
 * @throws `TypeError` if `draft` is not a draft.
 * @example
 * ```ts
 * import { current, produce } from "@borrowkit/cow/immer";
 *
 * const base = { n: 0, rest: {} };
 * produce(base, (draft) => {
 *   draft.n++;
 *   current(draft).n; // => 1
 *   current(draft).rest === base.rest; // => true
 * });
 * ```
 */
export function current<T>(draft: T | Draft<T>): T {
  return snapshot(liveStateOf("current", draft).draft) as T;
}

/**
 * Returns the object that `draft` was made from.
 *
 * @throws `TypeError` if `draft` is not a draft.
 * @example
 * ```ts
 * import { original, produce } from "@borrowkit/cow/immer";
 *
 * produce([1], (draft) => {
 *   draft.push(2);
 *   original(draft); // => [1]
 * });
 * ```
 */
export function original<T>(draft: T | Draft<T>): T {
  return liveStateOf("original", draft).base as T;
}

/** A draft, or a value that may hold drafts, as it is now. Later writes do not reach the result. */
export function snapshot(value: object, taken: Map<object, object> = new Map()): object {
  const known = taken.get(value);
  if (known) return known;
  const state = stateOf(value);
  if (state) return snapshotDraft(state, taken);
  if (Object.isFrozen(value) || !isDraftable(value)) return value;
  const { kind, replaceParts } = handlers[immerKindOf(value)] as Handler;
  const copy = copyForWrite("current", value, kind);
  taken.set(value, copy);
  replaceParts(copy, (part) => snapshot(part, taken), "current");
  return copy;
}

function snapshotDraft(state: State, taken: Map<object, object>): object {
  const { scope, handler, base, draft } = state;
  const mayHoldDrafts = isOutsider(state);
  // A write to a date marks its ancestors only once it is looked for, so look before asking.
  if (state.isChanged || scope.untrapped) {
    handler.afterRecipe?.(state);
    const contents = contentsOf(state);
    if (contents !== base) {
      const isThrowaway = contents !== latest(state);
      const copy = isThrowaway ? contents : copyForWrite("current", contents, handler.kind);
      taken.set(draft, copy);
      const replace = (part: object): object =>
        mayHoldDrafts || stateOf(part) || scope.added?.has(part) ? snapshot(part, taken) : part;
      handler.replaceParts(copy, replace, "current");
      if (state.isChanged) return copy;
      taken.delete(draft);
    }
  }
  return mayHoldDrafts || stateOf(base) ? snapshot(base, taken) : base;
}
