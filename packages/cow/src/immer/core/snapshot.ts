import { contentsOf, latest } from "../../draft/copy.ts";
import { isOutsider } from "../../draft/create.ts";
import { type DraftRules, liveStateOf, type State, stateOf } from "../../draft/state.ts";
import type { Kind } from "../../values/kind.ts";

const containers: readonly Kind[] = ["object", "record", "array", "map", "set"];

/** `current`. */
export function currentOf(value: unknown): object {
  const { scope, draft } = liveStateOf("current", value);
  return snapshot(scope.rules, draft);
}

/** A draft, or a value that may hold drafts, as it is now. Later writes do not reach the result. */
export function snapshot(
  rules: DraftRules,
  value: object,
  taken: Map<object, object> = new Map(),
): object {
  const known = taken.get(value);
  if (known) return known;
  const state = stateOf(value);
  if (state) return snapshotDraft(rules, state, taken);
  const handler = Object.isFrozen(value) ? undefined : rules.handlerOf(value);
  if (!handler || !containers.includes(handler.kind)) return value;
  const copy = handler.copyToRead(value);
  taken.set(value, copy);
  handler.replaceParts(copy, (part) => snapshot(rules, part, taken), "current");
  return copy;
}

function snapshotDraft(rules: DraftRules, state: State, taken: Map<object, object>): object {
  const { scope, handler, base, draft } = state;
  const mayHoldDrafts = isOutsider(state);
  // A write to a date marks its ancestors only once it is looked for, so look before asking.
  if (state.isChanged || scope.untrapped) {
    handler.afterRecipe?.(state);
    const contents = contentsOf(state);
    if (contents !== base) {
      const isThrowaway = contents !== latest(state);
      const copy = isThrowaway ? contents : handler.copyToRead(contents);
      taken.set(draft, copy);
      const replace = (part: object): object =>
        mayHoldDrafts || stateOf(part) || scope.added?.has(part)
          ? snapshot(rules, part, taken)
          : part;
      handler.replaceParts(copy, replace, "current");
      if (state.isChanged) return copy;
      taken.delete(draft);
    }
  }
  return mayHoldDrafts || stateOf(base) ? snapshot(rules, base, taken) : base;
}
