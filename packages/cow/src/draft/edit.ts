import { checkFunction } from "@borrowkit/common";
import { kindOf } from "../values/kind.ts";
import type { DeepReadonly, Draft } from "../values/mutability.ts";
import { handlers } from "./handlers/index.ts";
import { protectiveRules } from "./protective-rules.ts";
import { abandon, complete, openScope, rootDraftOf } from "./run.ts";
import type { DraftRules } from "./state.ts";

/** Writes to the draft and returns nothing, or leaves it alone and returns a replacement. */
// biome-ignore lint/suspicious/noConfusingVoidType: `undefined` alone would refuse a `void` function.
export type Recipe<T> = (draft: Draft<T>) => T | Draft<T> | undefined | void;

const rules: DraftRules = /* @__PURE__ */ protectiveRules(
  "edit",
  (value) => handlers[kindOf(value)],
  false,
);

/**
 * Gives `recipe` a draft of `base` to write to, and returns a new value that shares every untouched
 * part with `base`, or `base` itself if nothing changed. No write to the draft reaches `base`.
 *
 * @throws `TypeError` if the recipe both writes and returns a value, is async, or writes to an
 * instance that cannot be copied.
 * @example
 * ```ts
 * import { edit } from "@borrowkit/cow";
 *
 * const base = { user: { name: "Ada" }, tags: ["new"] };
 * const next = edit(base, (draft) => {
 *   draft.tags.push("admin");
 * });
 * next.tags; // => ["new", "admin"]
 * base.tags; // => ["new"]
 * next.user === base.user; // => true
 * ```
 */
export function edit<T>(base: T, recipe: NoInfer<Recipe<T>>): T {
  checkFunction("edit: recipe", recipe);
  const scope = openScope(rules, false);
  const draft = rootDraftOf(scope, base);
  let returned: unknown;
  try {
    returned = recipe(draft as Draft<T>);
  } catch (thrown) {
    throw abandon(scope, thrown);
  }
  return complete(scope, draft, returned) as T;
}

/**
 * Turns a recipe into a function from a value to the next one, for `setState` or as a reducer. Any
 * further arguments are passed on to the recipe.
 *
 * @example
 * ```ts
 * import { editor } from "@borrowkit/cow";
 *
 * const addTag = editor((draft: { tags: string[] }, tag: string) => {
 *   draft.tags.push(tag);
 * });
 * addTag({ tags: [] }, "new"); // => { tags: ["new"] }
 * ```
 */
export function editor<T, Args extends unknown[] = []>(
  recipe: (draft: Draft<T>, ...args: Args) => NoInfer<ReturnType<Recipe<T>>>,
): (base: T | NoInfer<DeepReadonly<T>>, ...args: Args) => T {
  checkFunction("editor: recipe", recipe);
  return (base, ...args) => edit(base as T, (draft) => recipe(draft, ...args));
}
